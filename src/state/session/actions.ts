import type { Fluid, NamedFluid } from '../../physics/fluid';
import { formatNumber } from '../../physics/format';
import type { FluidChange } from '../../scenario/fluidEdits';
import { safeCourant } from '../../schemes/courant';
import type { SchemeId } from '../../schemes/schemes';
import { runJob } from '../../worker/pool';
import { prefersReducedMotion } from '../app/appearance';
import { useDisplay } from '../app/display';
import { mention, notify } from '../app/notices';
import { methodsInView } from '../run/plan';
import { usePlayback } from '../run/playback';
import { useResults } from '../run/results';
import { type AnyMethodId, type AnyProblem, type AnyScenario, isChamber } from '../scenario/apparatus';
import { editScenario, scenarioHistory, useScenario } from '../scenario/scenario';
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
  stableCourant: async (before, after) => (await lowering(before, after))?.to ?? after.grid.courant,
  notify,
});

export const { openScene, openPreset, switchTo, editPeclet } = workspace;

/** The tightest stability limit among these methods; Infinity if none has one. */
export function tightestLimit(limits: Record<SchemeId, number>, methods: AnyMethodId[]): number {
  return Math.min(...methods.map((id) => limits[id as SchemeId] ?? Infinity));
}

async function limitsOf(scenario: AnyScenario): Promise<(methods: AnyMethodId[]) => number> {
  const job = isChamber(scenario)
    ? runJob('inspectChamber', { scenario, methods: [] })
    : runJob('inspect', { scenario, methods: [] });
  const inspection = (await job)?.output;
  return (methods) => (inspection ? tightestLimit(inspection.courantLimit, methods) : Infinity);
}

interface Lowering {
  from: number;
  to: number;
  limitOf(methods: AnyMethodId[]): number;
}

/** How far the Courant number must come down, if a run that was stable `before` would be unstable `after`. */
async function lowering(before: AnyScenario, after: AnyScenario): Promise<Lowering | undefined> {
  const { grid, methods } = after;
  const limitOf = await limitsOf(after);
  const limit = limitOf(methods);
  if (!(grid.courant > limit && limit > 0) || grid.courant > (await limitsOf(before))(methods))
    return undefined;
  return { from: grid.courant, to: safeCourant(limit), limitOf };
}

/** Mentions something about the present scenario, and takes it back once that no longer `holds`. */
function mentionWhile(topic: string, message: string, holds: (scenario: AnyScenario) => boolean): void {
  if (!holds(useScenario.getState().problem.scenario)) return;
  mention(topic, message);
  const stop = useScenario.subscribe(({ problem }) => {
    if (holds(problem.scenario)) return;
    stop();
    notify(topic, undefined);
  });
}

type NewFluid = Fluid | NamedFluid | FluidChange;

/** Changes the fluid or its state, and lowers the Courant number if a stable run would turn unstable. */
export async function editFluid(
  control: string,
  change: (problem: AnyProblem) => NewFluid | Promise<NewFluid>,
): Promise<void> {
  let made: FluidChange | undefined;
  let lowered: Lowering | undefined;
  await editScenario(control, async (problem) => {
    const wanted = await change(problem);
    const { fluid } = (made = 'fluid' in wanted ? wanted : { fluid: wanted });
    const { scenario } = problem;
    lowered = await lowering(scenario, { ...scenario, fluid });
    return lowered ? { fluid, grid: { ...scenario.grid, courant: lowered.to } } : { fluid };
  });
  const isKept = ({ fluid }: AnyScenario): boolean => fluid === made?.fluid;
  if (lowered) {
    const { from, to, limitOf } = lowered;
    const limitInView = (scenario: AnyScenario): number =>
      limitOf(methodsInView(scenario, useDisplay.getState().view));
    mentionWhile(
      'courant',
      `The Courant number was lowered from ${formatNumber(from, 5)} to ${formatNumber(to)}, to keep the steps stable in this fluid.`,
      (scenario) => isKept(scenario) && scenario.grid.courant === to && limitInView(scenario) < from,
    );
  }
  if (made?.remark) mentionWhile('fluid', made.remark, isKept);
}
