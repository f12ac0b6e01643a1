import { FIELDS } from '../../physics/fields';
import { faceFlux } from '../methods/grid';
import type { Look } from '../methods/solver';
import type { Pipe } from '../pipe';
import type { KernelMemory } from './kernelMemory';

const HEAT_FLUX = FIELDS.indexOf('heatFlux');

/** The fields and their least and greatest values, gathered in the loops' memory without reading the state out. */
export class Envelope {
  /** It lies in the loops' memory, so it lasts only until any run takes its next steps. */
  readonly look: Look;
  private readonly all: Float32Array;
  /** What `all` holds before it has taken anything in. Copying it is quicker than filling. */
  private readonly blank: Float32Array;
  private readonly temperature: Float64Array;
  /** The least and greatest heat flux of the first cell, and then of the last. */
  private readonly ends = new Float64Array(4);

  /** `lag` is the time by which r and θ lag behind u. */
  constructor(
    private readonly pipe: Pipe,
    private readonly memory: KernelMemory,
    private readonly lag: number,
  ) {
    const { heap, trial, envelope, fields } = memory;
    const size = FIELDS.length * pipe.cells;
    this.all = new Float32Array(heap.buffer, envelope, 2 * size);
    this.blank = new Float32Array(2 * size).fill(Infinity, 0, size).fill(-Infinity, size);
    this.look = {
      values: new Float64Array(heap.buffer, fields, size),
      least: this.all.subarray(0, size),
      greatest: this.all.subarray(size),
    };
    this.temperature = heap.subarray(trial / 8, trial / 8 + pipe.cells);
  }

  clear(): void {
    const { ends } = this;
    this.all.set(this.blank);
    ends[0] = ends[2] = Infinity;
    ends[1] = ends[3] = -Infinity;
  }

  /** Takes in the state that is in the loops' memory, which is that of `time`. The last one completes the look. */
  widen(time: number, isLast: boolean): void {
    const { pipe, temperature, ends } = this;
    const { cells: N, G, B, gamma, kappa, scales } = pipe;
    const { loops, r, stride, trial, envelope, fields } = this.memory;
    loops.widen(
      r,
      stride,
      trial,
      envelope,
      isLast ? fields : 0,
      N,
      this.lag * N,
      G,
      B,
      1 / gamma,
      (-kappa * N) / 2,
      scales.temperature,
      scales.density,
      scales.pressure,
      scales.velocity,
      scales.heatFlux,
    );
    const { values, least, greatest } = this.look;
    for (let end = 0, cell = 0; end < 4; end += 2, cell = N - 1) {
      const flux =
        scales.heatFlux *
        ((faceFlux(pipe, time, temperature, cell) + faceFlux(pipe, time, temperature, cell + 1)) / 2);
      if (flux < ends[end]) ends[end] = flux;
      if (flux > ends[end + 1]) ends[end + 1] = flux;
      if (!isLast) continue;
      const at = HEAT_FLUX * N + cell;
      values[at] = flux;
      least[at] = ends[end];
      greatest[at] = ends[end + 1];
    }
  }
}
