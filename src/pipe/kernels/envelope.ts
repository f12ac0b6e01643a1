import { FIELDS } from '../../physics/fields';
import { faceFlux } from '../methods/grid';
import type { Snapshot } from '../methods/solver';
import type { Pipe } from '../pipe';
import type { KernelMemory } from './kernelMemory';

/** The least and greatest values of the fields, gathered in the loops' memory without reading the state out. */
export class Envelope {
  /** They lie in the loops' memory, so they last only until any run takes its next steps. */
  readonly bounds: [least: Snapshot, greatest: Snapshot];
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
    const arrayAt = (address: number): Float64Array => heap.subarray(address / 8, address / 8 + pipe.cells);
    const fieldsFrom = (first: number): Snapshot =>
      Object.fromEntries(
        FIELDS.map((field, f) => [field, arrayAt(envelope + (first + f) * stride)]),
      ) as unknown as Snapshot;
    this.bounds = [fieldsFrom(0), fieldsFrom(FIELDS.length)];
    this.temperature = arrayAt(trial);
  }

  clear(): void {
    const { heap, envelope, stride } = this.memory;
    const [first, middle, end] = [0, 1, 2].map((n) => (envelope + n * FIELDS.length * stride) / 8);
    heap.fill(Infinity, first, middle).fill(-Infinity, middle, end);
    this.ends.set([Infinity, -Infinity, Infinity, -Infinity]);
  }

  /** Takes in the state that is in the loops' memory, which is that of `time`. */
  widen(time: number): void {
    const { pipe, temperature, ends } = this;
    const { cells: N, G, B, gamma, kappa } = pipe;
    const { loops, r, stride, trial, envelope } = this.memory;
    loops.widen(r, stride, trial, envelope, N, this.lag * N, G, B, 1 / gamma, (-kappa * N) / 2);
    const [least, greatest] = this.bounds;
    for (let end = 0, cell = 0; end < 4; end += 2, cell = N - 1) {
      const flux =
        (faceFlux(pipe, time, temperature, cell) + faceFlux(pipe, time, temperature, cell + 1)) / 2;
      least.heatFlux[cell] = ends[end] = Math.min(ends[end], flux);
      greatest.heatFlux[cell] = ends[end + 1] = Math.max(ends[end + 1], flux);
    }
  }
}
