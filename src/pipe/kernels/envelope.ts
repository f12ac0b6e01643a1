import { FIELDS } from '../../physics/fields';
import { faceFlux } from '../methods/grid';
import type { Bounds } from '../methods/solver';
import type { Pipe } from '../pipe';
import type { KernelMemory } from './kernelMemory';

const HEAT_FLUX = FIELDS.indexOf('heatFlux');

/** The least and greatest values of the fields, gathered in the loops' memory without reading the state out. */
export class Envelope {
  /** They lie in the loops' memory, so they last only until any run takes its next steps. */
  readonly bounds: Bounds;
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
    const { heap, trial, envelope, stride } = memory;
    const pitch = stride / 8;
    const half = FIELDS.length * pitch;
    this.all = new Float32Array(heap.buffer, envelope, 2 * half);
    this.blank = new Float32Array(2 * half).fill(Infinity, 0, half).fill(-Infinity, half);
    const fieldsFrom = (first: number): Float32Array[] =>
      FIELDS.map((_, f) => this.all.subarray(first + f * pitch, first + f * pitch + pipe.cells));
    this.bounds = { least: fieldsFrom(0), greatest: fieldsFrom(half) };
    this.temperature = heap.subarray(trial / 8, trial / 8 + pipe.cells);
  }

  clear(): void {
    const { ends } = this;
    this.all.set(this.blank);
    ends[0] = ends[2] = Infinity;
    ends[1] = ends[3] = -Infinity;
  }

  /** Takes in the state that is in the loops' memory, which is that of `time`. */
  widen(time: number): void {
    const { pipe, temperature, ends } = this;
    const { cells: N, G, B, gamma, kappa, scales } = pipe;
    const { loops, r, stride, trial, envelope } = this.memory;
    loops.widen(
      r,
      stride,
      trial,
      envelope,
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
    const least = this.bounds.least[HEAT_FLUX];
    const greatest = this.bounds.greatest[HEAT_FLUX];
    for (let end = 0, cell = 0; end < 4; end += 2, cell = N - 1) {
      const flux =
        scales.heatFlux *
        ((faceFlux(pipe, time, temperature, cell) + faceFlux(pipe, time, temperature, cell + 1)) / 2);
      least[cell] = ends[end] = Math.min(ends[end], flux);
      greatest[cell] = ends[end + 1] = Math.max(ends[end + 1], flux);
    }
  }
}
