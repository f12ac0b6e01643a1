import { FIELDS } from '../../physics/fields';
import { wallConductance } from '../methods/grid';
import type { Look } from '../methods/solver';
import type { Pipe } from '../pipe';
import type { KernelMemory } from './kernelMemory';

/** The fields and their least and greatest values, gathered in the loops' memory without reading the state out. */
export class Envelope {
  /** It lies in the loops' memory, so it lasts only until any run takes its next steps. */
  readonly look: Look;
  /** In the order in which the loop reads them. They are written once for a sweep, and not passed at every look. */
  private readonly coefficients: Float64Array;

  /** `lag` is the time by which r and θ lag behind u. */
  constructor(
    private readonly pipe: Pipe,
    private readonly memory: KernelMemory,
    lag: number,
  ) {
    const { heap, envelope, fields } = memory;
    const { cells: N, G, B, gamma, kappa, front, rear, scales } = pipe;
    const size = FIELDS.length * N;
    this.look = {
      values: new Float64Array(heap.buffer, fields, size),
      least: new Float32Array(heap.buffer, envelope, size),
      greatest: new Float32Array(heap.buffer, envelope + 4 * size, size),
    };
    const conductances = [front, rear].map((wall) => wallConductance(wall, pipe));
    const factors = FIELDS.map((field) => scales[field]);
    this.coefficients = Float64Array.of(lag * N, G, B, 1 / gamma, -kappa * N, ...conductances, ...factors);
  }

  clear(): void {
    const { loops, heap, envelope, coefficients } = this.memory;
    heap.set(this.coefficients, coefficients / 8);
    loops.empty(envelope, this.pipe.cells);
  }

  /** Takes in the state that is in the loops' memory, which is that of `time`. The last one completes the look. */
  widen(time: number, isLast: boolean): void {
    const { cells, front, rear } = this.pipe;
    const { loops, r, stride, trial, envelope, fields, coefficients } = this.memory;
    loops.widen(
      r,
      stride,
      trial,
      envelope,
      isLast ? fields : 0,
      cells,
      coefficients,
      front.value(time),
      rear.value(time),
    );
  }
}
