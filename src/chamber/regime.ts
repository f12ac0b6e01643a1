// Whether an experiment is about sound or about flow, and the methods and the grid that go with each.
import { flowGrid, flowMethods, onEarthAtLeast } from './analysis/buoyancy/settings';
import { onGrid, stableGrid } from './analysis/fixes';
import { pulseUnresolved } from './analysis/sharpness';
import { isPeriodic, sourcesOf } from './analysis/sources';
import { type Chamber, hasModes } from './chamber';
import { hasNewKinds, hasSound, outlastsSound } from './fit';
import { type ChamberProblem, type ChamberScenario, uncheckedProblem } from './scenario';

type Changes = Partial<Pick<ChamberScenario, 'methods' | 'grid'>>;

/** Whether the user has set the duration, it follows the edit, or it is about to be fitted afresh. */
type Duration = 'set' | 'follows' | 'fitted';

function heatsSlowly(chamber: Chamber): boolean {
  return sourcesOf({ ...chamber, duration: Infinity }).some(({ signal }) =>
    outlastsSound(
      chamber,
      isPeriodic(signal) ? 10 * signal.timeScale : 10 * (signal.quietFrom - signal.activeFrom),
    ),
  );
}

/** Only gravity leads to a flow. In orbit its method stays, to show the same run without weight, unless sound has more to show. */
function isAboutFlow(before: ChamberProblem, after: ChamberProblem, duration: Duration): boolean {
  const { chamber } = after;
  const isSlow = heatsSlowly(chamber);
  const isRefitted = duration === 'fitted' || (duration === 'follows' && hasNewKinds(before, after));
  const isLong = isRefitted
    ? isSlow
    : outlastsSound(chamber, chamber.duration) || (duration === 'follows' && isSlow);
  if (chamber.gravity > 0) return isLong;
  return isLong && !hasSound(after) && (isSlow || !hasModes(chamber));
}

function withSound({ scenario, fluid }: ChamberProblem): Changes {
  const methods = ['splitting' as const];
  const problem = uncheckedProblem({ ...scenario, methods }, fluid);
  const grid = pulseUnresolved(problem, methods)?.fix?.changes.grid ?? scenario.grid;
  return { methods, grid: stableGrid(onGrid(problem, grid), methods) };
}

const gridFor = (problem: ChamberProblem): ChamberScenario['grid'] => flowGrid(onEarthAtLeast(problem));

/** What must change with an edit while the method follows the experiment. A grid that was chosen here goes on following too. */
export function followedRegime(before: ChamberProblem, after: ChamberProblem, duration: Duration): Changes {
  const { chamber, scenario } = after;
  if (sourcesOf({ ...chamber, duration: Infinity }).length === 0) return {};
  if (!isAboutFlow(before, after, duration)) return hasSound(after) ? {} : withSound(after);
  if (hasSound(after)) return { methods: flowMethods(after), grid: gridFor(after) };
  const [own, chosen] = [before.scenario.grid, gridFor(before)];
  const choosesAgain =
    duration === 'fitted' ? !scenario.methods.includes('convection') : !chamber.nu !== !before.chamber.nu;
  return {
    ...(choosesAgain && { methods: flowMethods(after) }),
    ...(own.cells === chosen.cells && own.rows === chosen.rows && { grid: gridFor(after) }),
  };
}
