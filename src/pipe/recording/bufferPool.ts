/** Buffers whose frames are no longer shown. Filling one again is several times quicker than touching fresh memory. */
class BufferPool {
  private buffers: ArrayBuffer[] = [];

  /** Replaces the stock, so that it cannot grow. */
  restock(buffers: ArrayBuffer[]): void {
    this.buffers = buffers;
  }

  /** A copy of the first `length` entries, in a buffer of its own. */
  copy<Values extends Float64Array | Float32Array>(values: Values, length: number): Values {
    const index = this.buffers.findIndex(
      ({ byteLength }) => byteLength === length * values.BYTES_PER_ELEMENT,
    );
    if (index < 0) return values.slice(0, length) as Values;
    const copy = new (values.constructor as new (buffer: ArrayBuffer) => Values)(
      this.buffers.splice(index, 1)[0],
    );
    copy.set(values.subarray(0, length));
    return copy;
  }
}

/** This thread's stock. */
export const bufferPool = new BufferPool();
