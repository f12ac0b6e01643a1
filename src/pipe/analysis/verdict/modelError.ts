import { identify } from '../../../fluids/identify';
import type { RunStopped } from '../../../physics/errors';
import { scaleHeating } from '../../edits';
import type { Starts } from '../../methods/methods';
import { type MethodId, type Problem, problemOf } from '../../scenario';
import { cellsForLayer, cellsForPulse } from '../validity';
import { CELL_STEPS_PER_SECOND, type Obstacle, onCells, startExact } from './methodError';
import { type Curves, follow, isSoundNegligible, largestGap, samplingOf } from './midPipe';

/** The real fluid, heated this much as strongly, is the linear model solved in the very same way. */
const FAINT = 1e-6;

const COURANT = 0.95;

export interface ModelFindings {
  error: number | Obstacle | 'no equation of state';
  /** The nonlinear method that suits this experiment. */
  method?: MethodId;
  /** Why the real fluid's run ended early. The error then covers the run up to there. */
  stop?: RunStopped;
}

/** Enough cells for the pulse and the wall layer, or as many as a second allows both runs; none if that loses the pulse. */
function cellsForSound({ pipe }: Problem): number | undefined {
  const affordable = Math.sqrt(CELL_STEPS_PER_SECOND / 2 / pipe.duration);
  const wanted = Math.max(100, 5 * cellsForPulse(pipe), Math.min(400, cellsForLayer(pipe)));
  return affordable < Math.max(20, cellsForPulse(pipe))
    ? undefined
    : Math.round(Math.min(wanted, affordable, 2000));
}

/** The gap between the linear model and the real fluid. `exact`, if known, tells whether sound matters. */
export function* measureModel(
  starts: Starts,
  problem: Problem,
  exact?: Curves,
): Generator<void, ModelFindings> {
  const { scenario, fluid, pipe } = problem;
  if (!identify(scenario.fluid, fluid)) return { error: 'no equation of state' };
  const sampling = samplingOf(pipe);
  exact ??= yield* follow(startExact(problem), sampling);
  if (exact.end) return { error: 'slow' };
  const method = isSoundNegligible(exact) ? 'boukari-nonlinear' : 'nonlinear';
  const cells = method === 'nonlinear' ? cellsForSound(problem) : 100;
  if (!cells) return { error: 'slow' };

  const real = yield* follow(starts[method](onCells(problem, cells, COURANT)), sampling);
  if (real.end === 'out of time') return { error: 'slow' };
  sampling.times.length = real.pressure.length;
  const faint = problemOf({ ...scenario, ...scaleHeating(scenario, FAINT) }, fluid);
  const linear = yield* follow(starts[method](onCells(faint, cells, COURANT)), sampling);
  if (linear.end) return { error: linear.end === 'out of time' ? 'slow' : 'stopped', method, stop: real.end };
  const gap = largestGap(linear, real, 1 / FAINT);
  return { error: gap ?? (real.end ? 'stopped' : 'nil'), method, stop: real.end };
}
