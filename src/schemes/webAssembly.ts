/** The exports of a module given in base 64; undefined where WebAssembly is switched off, or has no SIMD. */
export function instantiate<Exports>(compiled: string): Exports | undefined {
  try {
    const bytes = Uint8Array.from(atob(compiled), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
  } catch {
    return undefined;
  }
}

export interface GrowingMemory {
  buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** The first `length` numbers of a module's memory. If it has to grow for them, earlier views of it become empty. */
export function heapOf(memory: GrowingMemory, length: number): Float64Array {
  const lacking = 8 * length - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / 65_536));
  return new Float64Array(memory.buffer, 0, length);
}
