import { FIELDS, type Scales } from '../physics/pipe';
import type { Snapshot } from './solver';

/** Consecutive frames in SI units, in arrays that can be transferred. A frame holds field after field, row by row. */
export interface Batch {
  rows: number;
  times: Float64Array;
  /** Changes from rest at those times. */
  values: Float64Array;
  /** The least and greatest value since the frame before, and across the cells of a row. Only drawn, so single precision. */
  low?: Float32Array;
  high?: Float32Array;
  /** The rows' edges from 0 to 1: one set for all frames, or one for each where the cells move. */
  edges: Float64Array;
  /** The warming of the front and rear wall in each frame, where the method knows it. */
  walls?: Float64Array;
}

const BATCH_FRAMES = 128;

/** Turns snapshots into batches of frames. */
export class FrameBuffer {
  private readonly rows: number;
  private readonly size: number;
  private readonly grouped: boolean;
  private readonly values: Float64Array;
  private readonly low: Float32Array;
  private readonly high: Float32Array;
  /** The envelope of the frame in the making, scaled. */
  private readonly least: Float64Array;
  private readonly greatest: Float64Array;
  private readonly peaks = FIELDS.map(() => 0);
  private widened = false;
  private hasEnvelope = false;
  private times: number[] = [];
  private edges: number[] = [];
  private walls: number[] = [];
  private finished: Batch[] = [];

  constructor(
    private readonly starts: Int32Array,
    private readonly scales: Scales,
  ) {
    this.rows = starts.length - 1;
    this.size = FIELDS.length * this.rows;
    this.grouped = starts[this.rows] > this.rows;
    this.values = new Float64Array(BATCH_FRAMES * this.size);
    this.low = new Float32Array(BATCH_FRAMES * this.size);
    this.high = new Float32Array(BATCH_FRAMES * this.size);
    this.least = new Float64Array(this.size).fill(Infinity);
    this.greatest = new Float64Array(this.size).fill(-Infinity);
  }

  /** Takes a snapshot into the envelope of the next frame. */
  widen(snapshot: Snapshot): void {
    const { rows, starts, least, greatest } = this;
    this.widened = true;
    for (let f = 0, at = 0; f < FIELDS.length; f++) {
      const field = snapshot[FIELDS[f]];
      for (let row = 0, cell = 0; row < rows; row++, at++) {
        for (const end = starts[row + 1]; cell < end; cell++) {
          const value = field[cell];
          if (value < least[at]) least[at] = value;
          if (value > greatest[at]) greatest[at] = value;
        }
      }
    }
  }

  /** Whether the envelope so far is under a thousandth of each field's peak in the middle of the pipe. */
  isEnvelopeFaint(): boolean {
    const { rows, least, greatest, peaks } = this;
    const widths = FIELDS.map((_, f) => {
      let width = 0;
      for (let at = f * rows + (rows >> 2); at < (f + 1) * rows - (rows >> 2); at++) {
        peaks[f] = Math.max(peaks[f], greatest[at], -least[at]);
        width = Math.max(width, greatest[at] - least[at]);
      }
      return width;
    });
    return !this.grouped && widths.every((width, f) => width <= 1e-3 * peaks[f]);
  }

  add(time: number, snapshot: Snapshot): void {
    const { rows, starts, scales, values, least, greatest } = this;
    if (this.grouped) this.widen(snapshot);
    const first = this.times.length * this.size;
    if (this.widened && !this.hasEnvelope) {
      this.hasEnvelope = true;
      for (const bound of [this.low, this.high]) bound.set(values.subarray(0, first));
    }
    for (let f = 0; f < FIELDS.length; f++) {
      const field = snapshot[FIELDS[f]];
      const scale = scales[FIELDS[f]];
      const at = first + f * rows;
      for (let row = 0; row < rows; row++)
        values[at + row] = scale * field[(starts[row] + starts[row + 1]) >> 1];
      if (!this.hasEnvelope) continue;
      for (let row = 0; row < rows; row++) {
        this.low[at + row] = this.widened ? scale * least[f * rows + row] : values[at + row];
        this.high[at + row] = this.widened ? scale * greatest[f * rows + row] : values[at + row];
      }
    }
    if (this.widened) {
      least.fill(Infinity);
      greatest.fill(-Infinity);
      this.widened = false;
    }
    const { faces, wallTemperature } = snapshot;
    if (faces || this.times.length === 0) {
      for (const start of starts) this.edges.push(faces ? faces[start] : start / starts[rows]);
    }
    if (wallTemperature) this.walls.push(...wallTemperature.map((theta) => theta * scales.temperature));
    if (this.times.push(time * scales.time) === BATCH_FRAMES) this.seal();
  }

  take(): Batch[] {
    if (this.times.length > 0) this.seal();
    return this.finished.splice(0);
  }

  private seal(): void {
    const used = this.times.length * this.size;
    this.finished.push({
      rows: this.rows,
      times: Float64Array.from(this.times),
      values: this.values.slice(0, used),
      edges: Float64Array.from(this.edges),
      ...(this.hasEnvelope && { low: this.low.slice(0, used), high: this.high.slice(0, used) }),
      ...(this.walls.length > 0 && { walls: Float64Array.from(this.walls) }),
    });
    [this.times, this.edges, this.walls] = [[], [], []];
    this.hasEnvelope = false;
  }
}
