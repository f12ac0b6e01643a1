import type { Fluid, NamedFluid } from '../../physics/fluid';
import { formatNumber } from '../../physics/format';
import type { MethodId, Problem, Scenario } from '../../pipe/scenario';
import { safeCourant } from '../../schemes/courant';
import type { SchemeId } from '../../schemes/schemes';
import { runJob } from '../../worker/pool';
import { prefersReducedMotion } from '../app/appearance';
import { useDisplay } from '../app/display';
import { mention, notify } from '../app/notices';
import { usePlayback } from '../run/playback';
import { useResults } from '../run/results';
import { editScenario, scenarioHistory } from '../scenario/scenario';
import { createWorkspace } from './workspace';

export function clearResults(): void {
  useResults.setState({ runs: [], inspection: undefined });
}

export const workspace = createWorkspace({
  history: scenarioHistory,
  display: useDisplay,
  playback: usePlayback,
  prefersReducedMotion,
  clearResults,
  notify,
});

export const { openScene, openPreset, editPeclet } = workspace;

/** The tightest stability limit among these methods; Infinity if none has one. */
export function tightestLimit(limits: Record<SchemeId, number>, methods: MethodId[]): number {
  return Math.min(...methods.map((id) => limits[id as SchemeId] ?? Infinity));
}

async function limitOf(scenario: Scenario): Promise<number> {
  const inspection = (await runJob('inspect', { scenario, methods: [] }))?.output;
  return inspection ? tightestLimit(inspection.courantLimit, scenario.methods) : Infinity;
}

/** Changes the fluid or its state, and lowers the Courant number if a stable run would turn unstable. */
export function editFluid(control: string, change: (problem: Problem) => Fluid | NamedFluid): Promise<void> {
  return editScenario(control, async (problem) => {
    const fluid = change(problem);
    const { grid } = problem.scenario;
    const limit = await limitOf({ ...problem.scenario, fluid });
    if (!(grid.courant > limit && limit > 0) || grid.courant > (await limitOf(problem.scenario)))
      return { fluid };
    const courant = safeCourant(limit);
    mention(
      'courant',
      `This fluid is stable only up to a Courant number of ${formatNumber(limit, 4)}, so it was lowered from ${formatNumber(grid.courant, 4)} to ${formatNumber(courant)}.`,
    );
    return { fluid, grid: { ...grid, courant } };
  });
}
