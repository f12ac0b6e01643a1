import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { ChamberProblem } from '../../chamber/scenario';
import type { Measurement } from '../../io/measurement';
import type { Problem } from '../../pipe/scenario';
import { ALL_FOLLOW, type Follows, followsAfter, NONE_FOLLOW } from '../../scenario/follows';
import {
  type AnyPresetId,
  type AnyProblem,
  type AnyScenario,
  type ApparatusId,
  apparatusIdOf,
  apparatusOf,
} from './apparatus';

const UNDO_DEPTH = 100;

export interface Version<Held = AnyProblem> {
  problem: Held;
  measurement: Measurement | undefined;
  /** What Reset returns to. */
  preset: AnyPresetId | undefined;
  edited: boolean;
  follows: Follows;
  /** Counts the scenarios that this page has opened. Edits keep it, so it stands for one piece of work. */
  piece: number;
  /** The user has changed or imported it, and not merely opened it. */
  isOwn: boolean;
}

/** Where a scenario comes from. Without a `measurement` key, the present measurement stays. */
export type Origin = Partial<Omit<Version, 'problem'>>;

/** A scenario to replace the present one, with `alongside` as for an edit. */
export interface Opening {
  scenario: AnyScenario;
  origin: Origin;
  alongside(): void;
}

/** What lies on the other side of an undo or a redo. */
interface Step {
  version: Version;
  /** Every time in the scenario stretches across this step. */
  stretches?: boolean;
  /** Where the step also set the display: puts it back. */
  restoreView?: () => void;
}

export interface ScenarioState extends Version {
  apparatus: ApparatusId;
  /** Each apparatus as it was last open. Its screens read it here, and so never see the other's problem. */
  latest: { pipe: Version<Problem>; chamber?: Version<ChamberProblem> };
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

export interface EditOptions {
  /** The edit is dropped if the other apparatus is open by its turn. */
  apparatus?: ApparatusId;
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

/**
 * Changes the scenario. Rejects with an `InputError` and changes nothing if the result is not allowed.
 * `control` names the source, so that a drag is one step to undo; '' makes each call a step of its own.
 */
export type Edit<Held extends AnyProblem> = (
  control: string,
  change: (problem: Held) => Partial<Held['scenario']> | Promise<Partial<Held['scenario']>>,
  options?: EditOptions,
) => Promise<void>;

/** The scenario and its undo history. Changes, undo and redo take effect in the order in which they were asked for. */
export interface History {
  useScenario: UseBoundStore<StoreApi<ScenarioState>>;
  /** Whether a change is still on its way, as while a fluid's equations are fetched. */
  useChanging: UseBoundStore<StoreApi<boolean>>;
  /** For what both apparatus have, such as the title and the fluid. Each has an edit of its own for the rest. */
  editScenario: Edit<AnyProblem>;
  /** Replaces the scenario by the one that `choose` gives when its turn comes, if it gives one. */
  loadScenario(choose: (state: ScenarioState) => Opening | void | Promise<Opening | void>): Promise<void>;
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
  opening: { problem: Problem; preset: AnyPresetId };
  prepare(scenario: AnyScenario): Promise<AnyProblem>;
  follow(before: AnyProblem, edited: AnyScenario, follows: Follows, afresh?: boolean): Promise<AnyScenario>;
  gestureOf(control: string): object;
}): History {
  const first: Version<Problem> = {
    ...opening,
    measurement: undefined,
    edited: false,
    follows: ALL_FOLLOW,
    piece: 0,
    isOwn: false,
  };
  const useScenario = create<ScenarioState>(() => ({
    ...first,
    apparatus: 'pipe',
    latest: { pipe: first },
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
    const { past, future, apparatus, latest, ...version } = useScenario.getState();
    return version;
  }

  function show(version: Version, steps: Partial<Pick<ScenarioState, 'past' | 'future'>>): void {
    const apparatus = apparatusIdOf(version.problem.scenario);
    useScenario.setState(({ latest }) => ({
      ...version,
      ...steps,
      apparatus,
      latest: { ...latest, [apparatus]: version },
    }));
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
    show(
      { ...present(), ...change },
      {
        past: continues ? past : [...past, step].slice(-UNDO_DEPTH),
        future: [],
      },
    );
    if (stretches) stretchFrom(step.version);
    alongside?.();
  }

  function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
    const state = useScenario.getState();
    const step = state[from].at(-1);
    open = undefined;
    if (!step) return;
    const back = { ...step, version: present(), restoreView: step.restoreView && viewer?.bookmark() };
    show(step.version, { [from]: state[from].slice(0, -1), [to]: [...state[to], back] });
    if (step.stretches) stretchFrom(back.version);
    step.restoreView?.();
  }

  return {
    useScenario,
    useChanging,
    editScenario(
      control,
      change,
      { apparatus, byUser = true, measurement, fits, stretches, alongside } = {},
    ) {
      const gesture = gestureOf(control);
      return enqueue(control, async () => {
        if (apparatus && apparatus !== useScenario.getState().apparatus) return;
        const { problem: before, follows: followed } = present();
        const changes = await change(before);
        apparatusOf(before.scenario).checkEdit(before.scenario, changes);
        const keys = Object.keys(changes) as (keyof AnyScenario)[];
        const changed = stretches ? [] : keys.filter((key) => changes[key] !== before.scenario[key]);
        const follows = fits ? ALL_FOLLOW : followsAfter(followed, changed);
        const allowed = fits ? ALL_FOLLOW : (viewer?.letsFollow() ?? ALL_FOLLOW);
        const acting = {
          duration: follows.duration && allowed.duration,
          method: follows.method && allowed.method,
        };
        const edited = { ...before.scenario, ...changes } as AnyScenario;
        const problem = await prepare(await follow(before, edited, acting, fits));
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
    loadScenario: (choose) =>
      enqueue('', async () => {
        const chosen = await choose(useScenario.getState());
        if (!chosen) return;
        const { scenario, origin, alongside } = chosen;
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
