import { FIELDS } from '../../physics/fields';
import type { Scales } from '../../physics/scaling';
import type { Bounds, Snapshot } from '../methods/solver';
import { type Batch, blocksOf } from './recording';

const BATCH_FRAMES = 64;

/** Turns snapshots into batches of frames. */
export class FrameBuffer {
  private readonly rows: number;
  private readonly cells: number;
  private readonly size: number;
  /** Those of the batch in the making, which takes them with it. */
  private values = new Float64Array(0);
  private bounds: { low: Float32Array; high: Float32Array } | undefined;
  /** The cell whose value a row keeps. */
  private readonly middles: Int32Array;
  /** The envelope of the frame in the making. */
  private readonly envelope: Bounds;
  /** The scale of each field. */
  private readonly factors: Float64Array;
  private readonly peaks = FIELDS.map(() => 0);
  private widened = false;
  private times: number[] = [];
  private edges: number[] = [];
  /** The edges where the cells do not move. The batches that are taken together share them. */
  private evenEdges: Float64Array | undefined;
  private walls: number[] = [];
  private finished: Batch[] = [];

  /** `spare` is memory from the batches of an earlier run, which is quicker to fill than fresh memory. */
  constructor(
    private readonly starts: Int32Array,
    private readonly scales: Scales,
    private readonly spare: ArrayBuffer[] = [],
  ) {
    this.rows = starts.length - 1;
    this.cells = starts[this.rows];
    this.size = FIELDS.length * this.rows;
    this.middles = starts.slice(1).map((end, row) => (starts[row] + end) >> 1);
    const fields = (): Float32Array[] => FIELDS.map(() => new Float32Array(this.cells));
    this.envelope = { least: fields(), greatest: fields() };
    this.factors = Float64Array.from(FIELDS, (field) => scales[field]);
  }

  /** Takes a snapshot into the envelope of the next frame. */
  widen(snapshot: Snapshot): void {
    for (let f = 0; f < FIELDS.length; f++) {
      const field = snapshot[FIELDS[f]];
      const scale = this.factors[f];
      const least = this.envelope.least[f];
      const greatest = this.envelope.greatest[f];
      if (!this.widened) {
        for (let cell = 0; cell < least.length; cell++) least[cell] = scale * field[cell];
        greatest.set(least);
        continue;
      }
      for (let cell = 0; cell < least.length; cell++) {
        const value = scale * field[cell];
        if (value < least[cell]) least[cell] = value;
        if (value > greatest[cell]) greatest[cell] = value;
      }
    }
    this.widened = true;
  }

  /** The same for all that lies within some bounds. */
  widenTo(bounds: Bounds): void {
    for (let f = 0; f < FIELDS.length; f++) {
      const low = bounds.least[f];
      const high = bounds.greatest[f];
      const least = this.envelope.least[f];
      const greatest = this.envelope.greatest[f];
      if (!this.widened) {
        least.set(low);
        greatest.set(high);
        continue;
      }
      for (let cell = 0; cell < least.length; cell++) {
        if (low[cell] < least[cell]) least[cell] = low[cell];
        if (high[cell] > greatest[cell]) greatest[cell] = high[cell];
      }
    }
    this.widened = true;
  }

  /** Whether the envelope so far is under a thousandth of each field's peak in the middle of the pipe. */
  isEnvelopeFaint(): boolean {
    const { cells, peaks } = this;
    const { least, greatest } = this.envelope;
    const widths = FIELDS.map((_, f) => {
      let width = 0;
      for (let cell = cells >> 2; cell < cells - (cells >> 2); cell++) {
        peaks[f] = Math.max(peaks[f], greatest[f][cell], -least[f][cell]);
        width = Math.max(width, greatest[f][cell] - least[f][cell]);
      }
      return width;
    });
    return widths.every((width, f) => width <= 1e-3 * peaks[f]);
  }

  add(time: number, snapshot: Snapshot): void {
    if (this.times.length === 0) this.values = new Float64Array(this.block());
    const { rows, starts, middles, scales, values } = this;
    const first = this.times.length * this.size;
    if (!this.bounds && (this.widened || this.cells > rows)) {
      const both = new Float32Array(this.block());
      this.bounds = { low: both.subarray(0, values.length), high: both.subarray(values.length) };
      for (const bound of Object.values(this.bounds)) bound.set(values.subarray(0, first));
    }
    if (this.bounds && !this.widened) this.widen(snapshot);
    for (let f = 0; f < FIELDS.length; f++) {
      const field = snapshot[FIELDS[f]];
      const scale = this.factors[f];
      const at = first + f * rows;
      if (rows === this.cells) for (let row = 0; row < rows; row++) values[at + row] = scale * field[row];
      else for (let row = 0; row < rows; row++) values[at + row] = scale * field[middles[row]];
      if (this.bounds) this.addEnvelope(f, at);
    }
    this.widened = false;
    const { faces, wallTemperature } = snapshot;
    if (faces) for (const start of starts) this.edges.push(faces[start]);
    if (wallTemperature) this.walls.push(...wallTemperature.map((theta) => theta * scales.temperature));
    if (this.times.push(time * scales.time) === BATCH_FRAMES) this.seal();
  }

  /** Room for a batch's values, or for both its bounds. It may hold old numbers. */
  private block(): ArrayBuffer {
    const bytes = Float64Array.BYTES_PER_ELEMENT * BATCH_FRAMES * this.size;
    const index = this.spare.findIndex(({ byteLength }) => byteLength === bytes);
    return index < 0 ? new ArrayBuffer(bytes) : this.spare.splice(index, 1)[0];
  }

  private addEnvelope(f: number, at: number): void {
    const { rows, starts } = this;
    const { low, high } = this.bounds!;
    const least = this.envelope.least[f];
    const greatest = this.envelope.greatest[f];
    if (rows === this.cells) {
      low.set(least, at);
      high.set(greatest, at);
      return;
    }
    for (let row = 0, cell = 0; row < rows; row++) {
      let lowest = least[cell];
      let highest = greatest[cell++];
      for (; cell < starts[row + 1]; cell++) {
        lowest = Math.min(lowest, least[cell]);
        highest = Math.max(highest, greatest[cell]);
      }
      low[at + row] = lowest;
      high[at + row] = highest;
    }
  }

  /** Cutting a batch short means copying it. So if `isMoreToCome`, that is done only when there is no full one. */
  take(isMoreToCome = false): Batch[] {
    if (this.times.length > 0 && !(isMoreToCome && this.finished.length > 0)) this.seal();
    this.evenEdges = undefined;
    return this.finished.splice(0);
  }

  private seal(): void {
    const used = this.times.length * this.size;
    const isFull = used === this.values.length;
    const trimmed = <Values extends Float32Array | Float64Array>(values: Values): Values =>
      isFull ? values : (values.slice(0, used) as Values);
    this.finished.push({
      rows: this.rows,
      times: Float64Array.from(this.times),
      values: trimmed(this.values),
      edges:
        this.edges.length > 0
          ? Float64Array.from(this.edges)
          : (this.evenEdges ??= Float64Array.from(this.starts, (start) => start / this.cells)),
      ...(this.bounds && { low: trimmed(this.bounds.low), high: trimmed(this.bounds.high) }),
      ...(this.walls.length > 0 && { walls: Float64Array.from(this.walls) }),
    });
    if (!isFull) this.spare.push(...blocksOf({ values: this.values, low: this.bounds?.low }));
    [this.times, this.edges, this.walls] = [[], [], []];
    this.bounds = undefined;
  }
}
