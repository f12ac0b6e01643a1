import { FIELDS } from '../../physics/fields';
import type { Scales } from '../../physics/scaling';
import type { Look, Snapshot } from '../methods/solver';
import { type Batch, blocksOf } from './recording';

/** A batch has so many frames, or so many bytes of values. Each costs time to send, but the last is seldom full. */
const BATCH_FRAMES = 256;
const BATCH_BYTES = 2 ** 20;

/** Turns looks at a run into batches of frames. */
export class FrameBuffer {
  private readonly rows: number;
  private readonly cells: number;
  private readonly size: number;
  private readonly batchFrames: number;
  private readonly blockBytes: number;
  /** Those of the batch in the making, which takes them with it. */
  private values = new Float64Array(0);
  private bounds: { low: Float32Array; high: Float32Array } | undefined;
  /** The envelope of the frame in the making. */
  private readonly least: Float32Array;
  private readonly greatest: Float32Array;
  /** The last snapshot, in SI units. */
  private readonly scaled: Float64Array;
  private readonly peaks = FIELDS.map(() => 0);
  private widened = false;
  private times: number[] = [];
  private edges: number[] = [];
  /** The edges where the cells do not move. The batches that are taken together share them. */
  private evenEdges: Float64Array | undefined;
  private walls: number[] = [];
  private finished: Batch[] = [];
  private readonly spare: ArrayBuffer[];
  /** Memory is going from run to run, as in a drag, so what this one does not fill is worth keeping. */
  private readonly isLent: boolean;

  /** `spare` is memory from the batches of an earlier run, which is quicker to fill than fresh memory. */
  constructor(
    private readonly starts: Int32Array,
    private readonly scales: Scales,
    spare: ArrayBuffer[] = [],
  ) {
    this.rows = starts.length - 1;
    this.cells = starts[this.rows];
    this.size = FIELDS.length * this.rows;
    const frameBytes = Float64Array.BYTES_PER_ELEMENT * this.size;
    this.batchFrames = Math.min(BATCH_FRAMES, Math.ceil(BATCH_BYTES / frameBytes));
    this.blockBytes = this.batchFrames * frameBytes;
    this.spare = spare.filter(({ byteLength }) => byteLength === this.blockBytes);
    this.isLent = this.spare.length > 0;
    this.scaled = new Float64Array(FIELDS.length * this.cells);
    this.least = new Float32Array(this.scaled.length);
    this.greatest = new Float32Array(this.scaled.length);
  }

  /** A snapshot as a look, which lasts until the next. */
  lookAt(snapshot: Snapshot): Look {
    const { cells, scaled } = this;
    for (let f = 0; f < FIELDS.length; f++) {
      const field = snapshot[FIELDS[f]];
      const scale = this.scales[FIELDS[f]];
      for (let cell = 0, at = f * cells; cell < cells; cell++) scaled[at++] = scale * field[cell];
    }
    const { faces, wallTemperature } = snapshot;
    return { values: scaled, least: scaled, greatest: scaled, faces, wallTemperature };
  }

  /** Takes a look into the envelope of the next frame. */
  widen({ least: low, greatest: high }: Look): void {
    const { least, greatest } = this;
    if (this.widened) {
      for (let at = 0; at < least.length; at++) {
        if (low[at] < least[at]) least[at] = low[at];
        if (high[at] > greatest[at]) greatest[at] = high[at];
      }
    } else {
      least.set(low);
      greatest.set(high);
    }
    this.widened = true;
  }

  /** Whether the envelope so far is under a thousandth of each field's peak in the middle of the pipe. */
  isEnvelopeFaint(): boolean {
    const { cells, peaks, least, greatest } = this;
    const widths = FIELDS.map((_, f) => {
      let width = 0;
      for (let at = f * cells + (cells >> 2); at < (f + 1) * cells - (cells >> 2); at++) {
        peaks[f] = Math.max(peaks[f], greatest[at], -least[at]);
        width = Math.max(width, greatest[at] - least[at]);
      }
      return width;
    });
    return widths.every((width, f) => width <= 1e-3 * peaks[f]);
  }

  add(time: number, look: Look): void {
    if (this.times.length === 0) this.values = new Float64Array(this.block());
    const { rows, cells, starts, scales, values } = this;
    const first = this.times.length * this.size;
    if (!this.bounds && (this.widened || cells > rows)) {
      const both = new Float32Array(this.block());
      this.bounds = { low: both.subarray(0, values.length), high: both.subarray(values.length) };
      for (const bound of Object.values(this.bounds)) bound.set(values.subarray(0, first));
    }
    if (this.bounds && !this.widened) this.widen(look);
    if (cells > rows) this.addGrouped(look, first);
    else {
      values.set(look.values, first);
      this.bounds?.low.set(this.least, first);
      this.bounds?.high.set(this.greatest, first);
    }
    this.widened = false;
    const { faces, wallTemperature } = look;
    if (faces) for (const start of starts) this.edges.push(faces[start]);
    if (wallTemperature) this.walls.push(...wallTemperature.map((theta) => theta * scales.temperature));
    if (this.times.push(time * scales.time) === this.batchFrames) this.seal();
  }

  /** Room for a batch's values, or for both its bounds. It may hold old numbers. */
  private block(): ArrayBuffer {
    return this.spare.pop() ?? new ArrayBuffer(this.blockBytes);
  }

  /** A row of several cells keeps the value of its middle one, and the bounds of all. */
  private addGrouped(look: Look, first: number): void {
    const { rows, cells, starts, values, least, greatest } = this;
    const { low, high } = this.bounds!;
    for (let at = first, start = 0; start < least.length; start += cells) {
      for (let row = 0; row < rows; row++, at++) {
        const from = start + starts[row];
        const to = start + starts[row + 1];
        let lowest = least[from];
        let highest = greatest[from];
        for (let cell = from + 1; cell < to; cell++) {
          lowest = Math.min(lowest, least[cell]);
          highest = Math.max(highest, greatest[cell]);
        }
        values[at] = look.values[(from + to) >> 1];
        low[at] = lowest;
        high[at] = highest;
      }
    }
  }

  /**
   * Cutting a batch short means copying it, unless it ends a run in lent memory. So if `isMoreToCome`, that is done only
   * when there is no full one.
   */
  take(isMoreToCome = false): Batch[] {
    if (this.times.length > 0 && !(isMoreToCome && this.finished.length > 0))
      this.seal(isMoreToCome || !this.isLent);
    this.evenEdges = undefined;
    return this.finished.splice(0);
  }

  /** The lent memory that no batch has needed. */
  takeSpare(): ArrayBuffer[] {
    return this.isLent ? this.spare.splice(0) : [];
  }

  /** With `copies`, a batch that is cut short leaves its memory for the next. */
  private seal(copies = false): void {
    const used = this.times.length * this.size;
    const trimmed = <Values extends Float32Array | Float64Array>(values: Values): Values =>
      (copies ? values.slice(0, used) : values.subarray(0, used)) as Values;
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
    if (copies) this.spare.push(...blocksOf({ values: this.values, low: this.bounds?.low }));
    [this.times, this.edges, this.walls] = [[], [], []];
    this.bounds = undefined;
  }
}
