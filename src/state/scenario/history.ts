import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Measurement } from '../../io/measurement';
import { PIPE } from '../../pipe/apparatus';
import type { PresetId } from '../../pipe/presets';
import type { Problem, Scenario } from '../../pipe/scenario';
import { ALL_FOLLOW, type Follows, followsAfter, NONE_FOLLOW } from '../../scenario/follows';

const UNDO_DEPTH = 100;

export interface Version {
  problem: Problem;
  measurement: Measurement | undefined;
  /** What Reset returns to. */
  preset: PresetId | undefined;
  edited: boolean;
  follows: Follows;
  /** Counts the scenarios that this page has opened. Edits keep it, so it stands for one piece of work. */
  piece: number;
  /** The user has changed or imported it, and not merely opened it. */
  isOwn: boolean;
}

/** Where a scenario comes from. Without a `measurement` key, the present measurement stays. */
export type Origin = Partial<Omit<Version, 'problem' | 'piece'>>;

/** What lies on the other side of an undo or a redo. */
interface Step {
  version: Version;
  /** Every time in the scenario stretches across this step. */
  stretches?: boolean;
  /** Where the step also set the display: puts it back. */
  restoreView?: () => void;
}

export interface ScenarioState extends Version {
  past: Step[];
  future: Step[];
}

/** The display and the cursor, as far as they go with a step. */
export interface Viewer {
  /** Returns a function that puts them back as they are now. */
  bookmark(): () => void;
  stretch(factor: number): void;
  /** What the view on screen lets follow an edit. */
  letsFollow(): Follows;
}

interface EditOptions {
  /** A change that is not the user's, such as a lesson's, does not make the scenario custom. */
  byUser?: boolean;
  /** Every time changes as the duration does, and so do the zoom and the cursor. */
  stretches?: boolean;
  /** The duration and the method are fitted afresh, and follow from then on. */
  fits?: boolean;
  /** One that arrives with the change. */
  measurement?: Measurement;
  /** Sets the display in the same tick, so that no view sees one change without the other. Undo takes both back. */
  alongside?: () => void;
}

/** The scenario and its undo history. Changes, undo and redo take effect in the order in which they were asked for. */
export interface History {
  useScenario: UseBoundStore<StoreApi<ScenarioState>>;
  /** Whether a change is still on its way, as while a fluid's equations are fetched. */
  useChanging: UseBoundStore<StoreApi<boolean>>;
  /**
   * Changes the scenario. Rejects with an `InputError` and changes nothing if the result is not allowed.
   * `control` names the source, so that a drag is one step to undo; '' makes each call a step of its own.
   */
  editScenario(
    control: string,
    change: (problem: Problem) => Partial<Scenario> | Promise<Partial<Scenario>>,
    options?: EditOptions,
  ): Promise<void>;
  /** Replaces the scenario, with `alongside` as for an edit. If it `isOpen` when its turn comes, only `alongside` runs. */
  loadScenario(
    scenario: Scenario,
    origin: Origin,
    alongside: () => void,
    isOpen?: (present: Version) => boolean,
  ): Promise<void>;
  /** `control` is as for an edit. */
  setMeasurement(measurement: Measurement | undefined, control?: string): Promise<void>;
  undo(): Promise<void>;
  redo(): Promise<void>;
  attachViewer(viewer: Viewer): void;
}

export function createHistory({
  opening,
  prepare,
  follow,
  gestureOf,
}: {
  opening: { problem: Problem; preset: PresetId };
  prepare(scenario: Scenario): Promise<Problem>;
  follow(before: Problem, edited: Scenario, follows: Follows, afresh?: boolean): Promise<Scenario>;
  gestureOf(control: string): object;
}): History {
  const useScenario = create<ScenarioState>(() => ({
    ...opening,
    measurement: undefined,
    edited: false,
    follows: ALL_FOLLOW,
    piece: 0,
    isOwn: false,
    past: [],
    future: [],
  }));
  const useChanging = create(() => false);
  let viewer: Viewer | undefined;
  let pieces = 0;
  let queue: Promise<unknown> = Promise.resolve();
  let newest: { control: string; isOvertaken?: boolean } | undefined;
  /** The gesture behind the latest step to undo. */
  let open: object | undefined;

  function present(): Version {
    const { past, future, ...version } = useScenario.getState();
    return version;
  }

  /** Changes wait their turn, since looking up a fluid takes a moment. One directly followed by the same control is dropped. */
  function enqueue(control: string, change: () => Promise<void> | void): Promise<void> {
    if (control && newest?.control === control) newest.isOvertaken = true;
    const ticket: typeof newest = (newest = { control });
    const done = queue.then(() => (ticket.isOvertaken ? undefined : change()));
    useChanging.setState(true);
    queue = done.catch(() => {}).then(() => newest === ticket && useChanging.setState(false));
    return done;
  }

  function stretchFrom({ problem }: Version): void {
    const factor = present().problem.scenario.duration / problem.scenario.duration;
    if (factor !== 1) viewer?.stretch(factor);
  }

  function commit(gesture: object, change: Partial<Version>, { stretches, alongside }: EditOptions): void {
    const { past } = useScenario.getState();
    const step = { version: present(), stretches, restoreView: alongside && viewer?.bookmark() };
    const continues = gesture === open;
    open = gesture;
    useScenario.setState({
      ...change,
      past: continues ? past : [...past, step].slice(-UNDO_DEPTH),
      future: [],
    });
    if (stretches) stretchFrom(step.version);
    alongside?.();
  }

  function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
    const state = useScenario.getState();
    const step = state[from].at(-1);
    open = undefined;
    if (!step) return;
    const back = { ...step, version: present(), restoreView: step.restoreView && viewer?.bookmark() };
    useScenario.setState({ ...step.version, [from]: state[from].slice(0, -1), [to]: [...state[to], back] });
    if (step.stretches) stretchFrom(back.version);
    step.restoreView?.();
  }

  return {
    useScenario,
    useChanging,
    editScenario(control, change, { byUser = true, measurement, fits, stretches, alongside } = {}) {
      const gesture = gestureOf(control);
      return enqueue(control, async () => {
        const { problem: before, follows: followed } = present();
        const changes = await change(before);
        PIPE.checkEdit(before.scenario, changes);
        const keys = Object.keys(changes) as (keyof Scenario)[];
        const changed = stretches ? [] : keys.filter((key) => changes[key] !== before.scenario[key]);
        const follows = fits ? ALL_FOLLOW : followsAfter(followed, changed);
        const allowed = fits ? ALL_FOLLOW : (viewer?.letsFollow() ?? ALL_FOLLOW);
        const acting = {
          duration: follows.duration && allowed.duration,
          method: follows.method && allowed.method,
        };
        const problem = await prepare(await follow(before, { ...before.scenario, ...changes }, acting, fits));
        commit(
          gesture,
          {
            problem,
            follows,
            ...(measurement && { measurement }),
            ...(byUser && { edited: true, isOwn: true }),
          },
          { stretches: stretches || acting.duration, alongside },
        );
      });
    },
    loadScenario: (scenario, origin, alongside, isOpen) =>
      enqueue('', async () => {
        if (isOpen?.(present())) return alongside();
        const problem = await prepare(scenario);
        const afresh = {
          preset: undefined,
          edited: false,
          follows: NONE_FOLLOW,
          isOwn: false,
          piece: ++pieces,
        };
        commit({}, { problem, ...afresh, ...origin }, { alongside });
      }),
    setMeasurement(measurement, control = '') {
      const gesture = gestureOf(control);
      return enqueue(control, () => commit(gesture, { measurement, isOwn: true }, {}));
    },
    undo: () => enqueue('', () => travel('past', 'future')),
    redo: () => enqueue('', () => travel('future', 'past')),
    attachViewer: (attached) => void (viewer = attached),
  };
}
