import type { StoreApi } from 'zustand';
import { fingerprint } from '../../io/fingerprint';
import { withPeclet } from '../../pipe/edits';
import type { Problem } from '../../pipe/scenario';
import { ALL_FOLLOW, NONE_FOLLOW } from '../../scenario/follows';
import { DEFAULT_DISPLAY, type Display } from '../app/display';
import type { Playback } from '../run/playback';
import {
  type AnyPresetId,
  type AnyScenario,
  type ApparatusId,
  apparatusIdOfPreset,
  apparatusOf,
  loadApparatus,
} from '../scenario/apparatus';
import type { History, Origin } from '../scenario/history';
import { type StableCourant, switched } from './switching';
import { isSameScenario, type Session } from './session';

/** The paper's figures and the lessons bring scenarios of their own. */
export const isTeaching = ({ view }: Display): boolean => view === 'paper' || view === 'lessons';

/** Whether the words on screen are about one particular scenario. */
const isScene = (display: Display): boolean => isTeaching(display) && display.page !== '';

const isSamePlace = (a: Display, b: Display): boolean => a.view === b.view && a.page === b.page;

interface Dependencies {
  history: History;
  display: StoreApi<Display>;
  playback: StoreApi<Playback>;
  prefersReducedMotion(): boolean;
  clearResults(): void;
  stableCourant: StableCourant;
  notify(topic: string, message: string | undefined): void;
}

/** The scenario, the display and the cursor, where they change together. */
export interface Workspace extends Pick<Dependencies, 'history' | 'display' | 'playback'> {
  currentSession(): Session;
  /** Shows a session as it was. */
  restore(session: Session): Promise<void>;
  /** Opens a scenario from its start, with the plots set as in `display` and otherwise afresh. */
  openScene(scenario: AnyScenario, display?: Partial<Display>, origin?: Origin): Promise<void>;
  /** Opens a preset in the view that it is meant for, unless the user chose the present one. */
  openPreset(id: AnyPresetId): Promise<void>;
  /** Opens the other apparatus as it was left, or else its first preset, in the present fluid. */
  switchTo(apparatus: ApparatusId): Promise<void>;
  /** Every time in the scenario stretches with the pipe, so the cursor and the zoom do too. */
  editPeclet(peclet: number): Promise<void>;
}

/** How a scenario opens. Where nothing may move, the cursor stands at the share `still` of the duration. */
type Opening = Partial<Display> & { still?: number };

export function createWorkspace(dependencies: Dependencies): Workspace {
  const { history, display, playback, prefersReducedMotion, clearResults, stableCourant, notify } =
    dependencies;

  /** Explore is where one is by default, so it never counts as a choice. */
  let isViewChosen = false;
  display.subscribe(({ view }, before) => {
    if (view !== before.view) isViewChosen = view !== 'explore';
  });

  /** How each apparatus was looked at when it was left. The display changes just after the scenario. */
  const looks: Partial<Record<ApparatusId, Partial<Display>>> = {};
  history.useScenario.subscribe(({ apparatus }, before) => {
    const { field, timeScale, fullRange, study, line } = display.getState();
    if (apparatus !== before.apparatus)
      looks[before.apparatus] = { field, timeScale, fullRange, study, line };
  });

  function show(next: Display, cursor: Partial<Playback>): void {
    // Another experiment's results must not appear under this one's words, even for a moment.
    if (isScene(next) && !isSamePlace(next, display.getState())) clearResults();
    display.setState(next);
    playback.setState(cursor);
  }

  history.attachViewer({
    bookmark() {
      const [then, { time, playing }, wasChosen] = [display.getState(), playback.getState(), isViewChosen];
      return () => {
        const now = display.getState();
        const { view, page, units, absolute, celsius } = now;
        const moves = isTeaching(now) || isTeaching(then) || !(isViewChosen || wasChosen);
        const ownUnits = !isTeaching(now) && !isTeaching(then) && { units, absolute };
        show({ ...then, celsius, ...ownUnits, ...(!moves && { view, page }) }, { time, playing });
        if (moves) isViewChosen = wasChosen;
      };
    },
    letsFollow() {
      const now = display.getState();
      // A scene's words are about its own time span, and other views are about the methods that are chosen.
      return { duration: !isTeaching(now), method: now.view === 'explore' || now.view === 'fluid' };
    },
    stretch(factor) {
      const { zoom, extraTimes } = display.getState();
      if (zoom.time)
        display.setState({ zoom: { ...zoom, time: [zoom.time[0] * factor, zoom.time[1] * factor] } });
      if (extraTimes.length > 0) display.setState({ extraTimes: extraTimes.map((time) => time * factor) });
      playback.setState(({ time }) => ({ time: time * factor }));
    },
  });

  function begin({ duration }: AnyScenario, { still = 0.5, ...settings }: Opening): void {
    const { view, page, units, absolute, celsius } = display.getState();
    const playing = !prefersReducedMotion();
    show(
      { ...DEFAULT_DISPLAY, view, page, units, absolute, celsius, ...settings },
      { time: playing ? 0 : still * duration, playing },
    );
    notify('courant', undefined);
  }

  /** Begins a scenario outside the lessons and the paper, in the view that it is meant for unless the user chose one. */
  function beginFreely(scenario: AnyScenario, { view, ...settings }: Opening = {}): void {
    const wasTeaching = isTeaching(display.getState());
    const stays = isViewChosen && !wasTeaching;
    // The units of a figure or a lesson are its own, and not the user's choice.
    const units = wasTeaching && { units: DEFAULT_DISPLAY.units, absolute: DEFAULT_DISPLAY.absolute };
    begin(scenario, { ...units, ...settings, ...(!stays && { view: view ?? 'explore', page: '' }) });
    isViewChosen = stays;
  }

  return {
    history,
    display,
    playback,
    currentSession() {
      const { problem, preset, edited, follows, measurement } = history.useScenario.getState();
      const { scenario } = problem;
      const { playing, speed, time } = playback.getState();
      return {
        scenario,
        preset,
        edited,
        ...(edited && { follows }),
        display: display.getState(),
        playback: { playing, speed, time: Number.isFinite(time) ? Math.max(0, time) : scenario.duration },
        measurement,
      };
    },
    restore({ scenario, preset, edited, follows, measurement, display: shown, playback: cursor }) {
      const alongside = (): void => {
        show(shown, { ...cursor, playing: cursor.playing && !prefersReducedMotion() });
        // A link does not say who chose its view. One that its preset is meant for is taken to be the preset's.
        const meant = (preset && apparatusOf(scenario).presets[preset].show?.view) ?? 'explore';
        isViewChosen = shown.view !== 'explore' && shown.view !== meant;
      };
      const origin = {
        preset,
        edited,
        follows: follows ?? (preset && !edited ? ALL_FOLLOW : NONE_FOLLOW),
        measurement,
      };
      return history.loadScenario((present) => {
        const isOpen =
          // Coming to a scene is always a step, so that Undo leaves its words along with its scenario.
          (!isScene(shown) || isSamePlace(shown, display.getState())) &&
          present.preset === preset &&
          present.edited === edited &&
          isSameScenario(present.problem.scenario, scenario) &&
          fingerprint(present.measurement).text === fingerprint(measurement).text;
        return isOpen ? alongside() : { scenario, origin, alongside };
      });
    },
    openScene: (scenario, settings = {}, origin = {}) =>
      history.loadScenario(() => ({ scenario, origin, alongside: () => begin(scenario, settings) })),
    openPreset: (id) =>
      history.loadScenario(async () => {
        const { scenario, show } = (await loadApparatus(apparatusIdOfPreset(id))).presets[id];
        return {
          scenario,
          origin: { preset: id, follows: ALL_FOLLOW },
          alongside: () => beginFreely(scenario, show),
        };
      }),
    switchTo: (apparatus) =>
      history.loadScenario(async (state) => {
        if (state.apparatus === apparatus) return;
        const { scenario, origin, show } = await switched(state, apparatus, stableCourant);
        return { scenario, origin, alongside: () => beginFreely(scenario, looks[apparatus] ?? show) };
      }),
    editPeclet: (peclet) =>
      history.editScenario('peclet', (problem) => withPeclet(problem as Problem, peclet), {
        apparatus: 'pipe',
        stretches: true,
      }),
  };
}
