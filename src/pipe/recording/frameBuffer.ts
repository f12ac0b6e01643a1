import { FIELDS } from '../../physics/fields';
import type { Scales } from '../../physics/scaling';
import type { Snapshot } from '../methods/solver';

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

const BATCH_FRAMES = 32;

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
  /** The envelope of the frame in the making: for each field, cell by cell, scaled. */
  private readonly least: Float64Array[];
  private readonly greatest: Float64Array[];
  private readonly peaks = FIELDS.map(() => 0);
  private widened = false;
  private times: number[] = [];
  private edges: number[] = [];
  private walls: number[] = [];
  private finished: Batch[] = [];

  constructor(
    private readonly starts: Int32Array,
    private readonly scales: Scales,
  ) {
    this.rows = starts.length - 1;
    this.cells = starts[this.rows];
    this.size = FIELDS.length * this.rows;
    this.middles = starts.slice(1).map((end, row) => (starts[row] + end) >> 1);
    this.least = FIELDS.map(() => new Float64Array(this.cells));
    this.greatest = FIELDS.map(() => new Float64Array(this.cells));
  }

  /** Takes a snapshot into the envelope of the next frame. */
  widen(snapshot: Snapshot): void {
    for (let f = 0; f < FIELDS.length; f++) {
      const field = snapshot[FIELDS[f]];
      const least = this.least[f];
      const greatest = this.greatest[f];
      if (!this.widened) {
        least.set(field);
        greatest.set(field);
        continue;
      }
      for (let cell = 0, { cells } = this; cell < cells; cell++) {
        const value = field[cell];
        if (value < least[cell]) least[cell] = value;
        else if (value > greatest[cell]) greatest[cell] = value;
      }
    }
    this.widened = true;
  }

  /** Whether the envelope so far is under a thousandth of each field's peak in the middle of the pipe. */
  isEnvelopeFaint(): boolean {
    const { cells, least, greatest, peaks } = this;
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
    if (this.times.length === 0) this.values = new Float64Array(BATCH_FRAMES * this.size);
    const { rows, starts, middles, scales, values } = this;
    const first = this.times.length * this.size;
    if (!this.bounds && (this.widened || this.cells > rows)) {
      this.bounds = { low: new Float32Array(values.length), high: new Float32Array(values.length) };
      for (const bound of Object.values(this.bounds)) bound.set(values.subarray(0, first));
    }
    if (this.bounds && !this.widened) this.widen(snapshot);
    for (let f = 0; f < FIELDS.length; f++) {
      const field = snapshot[FIELDS[f]];
      const scale = scales[FIELDS[f]];
      const at = first + f * rows;
      for (let row = 0; row < rows; row++) values[at + row] = scale * field[middles[row]];
      if (this.bounds) this.addEnvelope(f, at);
    }
    this.widened = false;
    const { faces, wallTemperature } = snapshot;
    if (faces || this.times.length === 0) {
      for (const start of starts) this.edges.push(faces ? faces[start] : start / this.cells);
    }
    if (wallTemperature) this.walls.push(...wallTemperature.map((theta) => theta * scales.temperature));
    if (this.times.push(time * scales.time) === BATCH_FRAMES) this.seal();
  }

  private addEnvelope(f: number, at: number): void {
    const { rows, starts } = this;
    const { low, high } = this.bounds!;
    const least = this.least[f];
    const greatest = this.greatest[f];
    const scale = this.scales[FIELDS[f]];
    if (rows === this.cells) {
      for (let row = 0; row < rows; row++) {
        low[at + row] = scale * least[row];
        high[at + row] = scale * greatest[row];
      }
      return;
    }
    for (let row = 0, cell = 0; row < rows; row++) {
      let lowest = least[cell];
      let highest = greatest[cell++];
      for (; cell < starts[row + 1]; cell++) {
        lowest = Math.min(lowest, least[cell]);
        highest = Math.max(highest, greatest[cell]);
      }
      low[at + row] = scale * lowest;
      high[at + row] = scale * highest;
    }
  }

  take(): Batch[] {
    if (this.times.length > 0) this.seal();
    return this.finished.splice(0);
  }

  private seal(): void {
    const used = this.times.length * this.size;
    const trimmed = <Values extends Float32Array | Float64Array>(values: Values): Values =>
      used < values.length ? (values.slice(0, used) as Values) : values;
    this.finished.push({
      rows: this.rows,
      times: Float64Array.from(this.times),
      values: trimmed(this.values),
      edges: Float64Array.from(this.edges),
      ...(this.bounds && { low: trimmed(this.bounds.low), high: trimmed(this.bounds.high) }),
      ...(this.walls.length > 0 && { walls: Float64Array.from(this.walls) }),
    });
    [this.times, this.edges, this.walls] = [[], [], []];
    this.bounds = undefined;
  }
}
