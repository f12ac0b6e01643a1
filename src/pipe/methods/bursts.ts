import type { Scheme } from '../../schemes/system';
import { Envelope } from '../kernels/envelope';
import { HornerStages } from '../kernels/horner';
import { type Kernel, KernelMemory } from '../kernels/kernelMemory';
import { Stencils, type SubstepScheme } from '../kernels/stencils';
import type { Pipe } from '../pipe';
import { Grid } from './grid';
import type { Look } from './solver';

export interface Burst {
  /** Takes `count` steps, starting with step number `first`. */
  (first: number, count: number): void;
  /** Steps from `first` to each of the step numbers `stops` in turn, and gives one look that stands for them all. */
  sweep?(first: number, stops: number[]): Look;
}

function tunedBursts(scheme: Scheme, pipe: Pipe, state: Float64Array): Burst {
  const h = pipe.step;
  const memory = new KernelMemory(pipe, state);
  const kernel: Kernel =
    scheme.form === 'rk4'
      ? new HornerStages(pipe, memory)
      : new Stencils(pipe, memory, scheme.step as SubstepScheme);
  let envelope: Envelope | undefined;
  function step(from: number, to: number): void {
    for (let n = from; n < to; n++) kernel.step(n * h);
    kernel.finish?.();
  }
  const burst: Burst = (first, count) => memory.withState(() => step(first, first + count));
  burst.sweep = (first, stops) => {
    const gathered = (envelope ??= new Envelope(pipe, memory, scheme.lag * h));
    gathered.clear();
    memory.withState(() => {
      for (let i = 0; i < stops.length; i++) {
        step(i > 0 ? stops[i - 1] : first, stops[i]);
        gathered.widen(stops[i] * h, i === stops.length - 1);
      }
    });
    return gathered.look;
  };
  return burst;
}

/** By the tuned kernels; where they cannot run, by the plain scheme, which is far slower. */
export function burstsOf(scheme: Scheme, pipe: Pipe, state: Float64Array): Burst {
  if (scheme.form && KernelMemory.fits(pipe)) return tunedBursts(scheme, pipe, state);
  const grid = new Grid(pipe);
  return (first, count) => {
    grid.state.set(state);
    for (let i = 0; i < count; i++) scheme.step(grid, (first + i) * pipe.step, pipe.step);
    state.set(grid.state);
  };
}
