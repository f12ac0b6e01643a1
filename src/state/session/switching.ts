import { ALL_FOLLOW } from '../../scenario/follows';
import { samePhysics } from '../../scenario/samePhysics';
import type { Display } from '../app/display';
import {
  type AnyApparatus,
  type AnyPresetId,
  type AnyScenario,
  type ApparatusId,
  loadApparatus,
} from '../scenario/apparatus';
import type { Origin, ScenarioState, Version } from '../scenario/history';

/** The Courant number for `after`: its own, unless that was stable `before` and no longer is. */
export type StableCourant = (before: AnyScenario, after: AnyScenario) => Promise<number>;

type Start = Pick<Version, 'problem' | 'preset' | 'follows'> & Origin;

async function firstPreset({ presets, prepare }: AnyApparatus): Promise<Start> {
  const [[id, { scenario }]] = Object.entries(presets);
  return { problem: await prepare(scenario), preset: id as AnyPresetId, follows: ALL_FOLLOW };
}

/** What the user has set stays as it would in any change of the fluid, and a preset is fitted to the fluid. */
async function inFluid(
  { refit, follow, prepare }: AnyApparatus,
  { problem, follows, isOwn }: Start,
  fluid: AnyScenario['fluid'],
): Promise<AnyScenario> {
  const edited = refit && !isOwn ? await refit(problem, fluid) : { ...problem.scenario, fluid };
  const followed = await follow(problem, edited, follows);
  // A duration of the user's may take too many steps in this fluid, which must not bar the way.
  return prepare(followed).then(
    () => followed,
    () => follow(problem, edited, ALL_FOLLOW, true),
  );
}

/** What the switch to an apparatus opens: the scenario that was left there, or else its first preset, in the present fluid. */
export async function switched(
  { problem: present, latest }: ScenarioState,
  id: ApparatusId,
  stableCourant: StableCourant,
): Promise<{ scenario: AnyScenario; origin: Origin; show?: Partial<Display> }> {
  const apparatus = await loadApparatus(id);
  const start: Start = latest[id] ?? (await firstPreset(apparatus));
  const {
    problem: { scenario: left },
    measurement,
    ...origin
  } = start;
  const { fluid } = present.scenario;
  const show = origin.preset && apparatus.presets[origin.preset].show;
  if (samePhysics(left.fluid, fluid)) return { scenario: left, origin, show };
  const fitted = await inFluid(apparatus, start, fluid);
  const grid = { ...fitted.grid, courant: await stableCourant(left, fitted) };
  // It is another piece of work, so the one that was saved keeps its fluid.
  const { piece, ...afresh } = origin;
  return { scenario: { ...fitted, grid } as AnyScenario, origin: { ...afresh, edited: true }, show };
}
