import { create } from 'zustand';
import type { Fluid } from '../../physics/fluid';
import { type PresetId, PRESETS } from '../../pipe/presets';
import { prepare, type Problem, problemOf, type Scenario } from '../../pipe/scenario';
import { parseScenario } from '../../pipe/schema';
import { moveOn } from '../app/notices';
import { gestureOf } from './gesture';

const UNDO_DEPTH = 100;

export interface Version {
  problem: Problem;
  /** What Reset returns to. */
  preset: PresetId | undefined;
  edited: boolean;
}

interface ScenarioState extends Version {
  past: Version[];
  future: Version[];
}

const opening = PRESETS.piston.scenario;

export const useScenario = create<ScenarioState>(() => ({
  problem: problemOf(opening, opening.fluid as Fluid),
  preset: 'piston',
  edited: false,
  past: [],
  future: [],
}));

useScenario.subscribe(moveOn);

/** Whether a change is still on its way, as while a fluid's equations are fetched. */
export const useChanging = create(() => false);

let queue: Promise<unknown> = Promise.resolve();
let newest: { control: string } | undefined;
/** The gesture behind the latest step to undo. */
let open: object | undefined;

function present(): Version {
  const { problem, preset, edited } = useScenario.getState();
  return { problem, preset, edited };
}

/** Changes wait their turn, since looking up a fluid takes a moment. One overtaken by the same control is dropped. */
function enqueue(control: string, change: () => Promise<void>): Promise<void> {
  const ticket = (newest = { control });
  const done = queue.then(() =>
    control && newest !== ticket && newest?.control === control ? undefined : change(),
  );
  useChanging.setState(true);
  queue = done.catch(() => {}).then(() => newest === ticket && useChanging.setState(false));
  return done;
}

function commit(gesture: object, version: Version): void {
  const { past } = useScenario.getState();
  const continues = gesture === open;
  open = gesture;
  useScenario.setState({
    ...version,
    past: continues ? past : [...past, present()].slice(-UNDO_DEPTH),
    future: [],
  });
}

/**
 * Changes the scenario. Rejects with an `InputError` and changes nothing if the result is not allowed.
 * `control` names the source, so that a drag is one step to undo; '' makes each call a step of its own.
 * A change that is not the user's, such as a lesson's, does not make the scenario custom.
 */
export function editScenario(
  control: string,
  change: (problem: Problem) => Partial<Scenario> | Promise<Partial<Scenario>>,
  { byUser = true } = {},
): Promise<void> {
  const gesture = gestureOf(control);
  return enqueue(control, async () => {
    const { problem, preset, edited } = present();
    const changes = await change(problem);
    // The walls that stay are known to be sound, and a long table is slow to check.
    parseScenario({ ...problem.scenario, front: { kind: 'insulated' }, rear: undefined, ...changes });
    commit(gesture, {
      problem: await prepare({ ...problem.scenario, ...changes }),
      preset,
      edited: edited || byUser,
    });
  });
}

/** Replaces the scenario. `alongside` runs in the same tick, so that no view sees one change without the other. */
export function loadScenario(
  scenario: Scenario,
  origin: Partial<Omit<Version, 'problem'>> = {},
  alongside?: (problem: Problem) => void,
): Promise<void> {
  return enqueue('', async () => {
    const problem = await prepare(scenario);
    commit({}, { problem, preset: origin.preset, edited: origin.edited ?? false });
    alongside?.(problem);
  });
}

export function undo(): void {
  const { past, future } = useScenario.getState();
  open = undefined;
  if (past.length > 0)
    useScenario.setState({ ...past.at(-1), past: past.slice(0, -1), future: [present(), ...future] });
}

export function redo(): void {
  const { past, future } = useScenario.getState();
  open = undefined;
  if (future.length > 0)
    useScenario.setState({ ...future[0], past: [...past, present()], future: future.slice(1) });
}
