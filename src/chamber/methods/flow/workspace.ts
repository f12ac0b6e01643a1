import type { Chamber } from '../../chamber';
import { CosineTransform } from '../../cosine/transform';
import { type Grid, gridOf } from './grid';
import { type Kernel, type Loops, plainKernel, tunedKernel } from './kernel/kernel';

/** Of a field, over the cells or their lower left corners. */
export interface Moments {
  mean: number;
  /** The root mean square of the departure from the mean. */
  deviation: number;
  range: number;
}

/** The grid, the loops over it, their memory, and the scratch space that the temperature and the flow share. */
export class Workspace {
  readonly grid: Grid;
  readonly loops: Loops;
  readonly allocate: Kernel['allocate'];
  /** Without a flow, it stays zero. */
  readonly rate: Float64Array;
  readonly spare: Float64Array;
  /** What the implicit steps work on: a field without its border. It has room for one with. */
  readonly packed: Float64Array;
  private readonly values: Float64Array;
  private readonly results: Float64Array;
  private readonly transform: CosineTransform;

  constructor(chamber: Chamber, flows: boolean, tuned: boolean) {
    const { cells, rows } = chamber;
    const grid = (this.grid = gridOf(chamber));
    // Three levels of each field, three for scratch, and under two for each implicit system. The rest is tables along an axis.
    const room = (flows ? 16 : 8) * grid.size + 32 * (cells + rows + 8);
    ({ loops: this.loops, allocate: this.allocate } = (tuned && tunedKernel(grid, room)) || plainKernel());
    [this.rate, this.spare, this.packed] = [this.field(), this.field(), this.field()];
    this.values = this.packed.subarray(0, cells * rows);
    this.results = this.allocate(4);
    this.transform = new CosineTransform(cells, rows, { tuned });
  }

  readonly field = (): Float64Array => this.allocate(this.grid.size);

  /** The same numbers, where the loops can reach them. */
  copy(values: Float64Array): Float64Array {
    const copy = this.allocate(values.length);
    copy.set(values);
    return copy;
  }

  /** Turns the values in `packed` into cosine amplitudes. */
  analyse(): void {
    this.transform.forward(this.values);
  }

  /** Turns the amplitudes in `packed` into values. */
  synthesise(): void {
    this.transform.inverse(this.values);
  }

  moments(field: Float64Array): Moments {
    const { cells, rows, first, stride } = this.grid;
    const [values, pitch] = field === this.packed ? [field, cells] : [field.subarray(first), stride];
    this.loops.survey(this.grid, values, pitch, this.results);
    const [sum, squares, least, most] = this.results;
    const mean = sum / (cells * rows);
    const deviation = Math.sqrt(Math.max(0, squares / (cells * rows) - mean * mean));
    return { mean: values[0] + mean, deviation, range: most - least };
  }

  /** The most cells that a flow crosses in unit time, and the fastest rate at which it squeezes a cell. */
  rates(stream: Float64Array): [crossing: number, strain: number] {
    this.loops.rates(this.grid, stream, this.results);
    return [this.results[0], this.results[1]];
  }
}
