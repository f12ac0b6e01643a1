import { create } from 'zustand';
import { messageOf } from '../../physics/errors';
import type { Wall } from '../../physics/walls';
import { prefersReducedMotion, useAppearance } from '../app/appearance';
import { setDisplay, useDisplay } from '../app/display';
import { notify } from '../app/notices';
import { recall, remember } from '../app/storage';
import { usePlayback } from '../run/playback';
import { useMeasurement } from '../scenario/measurement';
import { loadScenario, useScenario } from '../scenario/scenario';
import { isSameScenario, type Session } from './session';
import { linkOf, sessionOf } from './sessionLink';

/** The address is rewritten once changes have paused for this long. */
const PAUSE_MS = 300;

export function currentSession(): Session {
  const { problem, preset, edited } = useScenario.getState();
  const { scenario } = problem;
  const { playing, speed, time } = usePlayback.getState();
  return {
    scenario,
    preset,
    edited,
    display: useDisplay.getState(),
    playback: { playing, speed, time: Number.isFinite(time) ? Math.max(0, time) : scenario.duration },
    measurement: useMeasurement.getState().measurement,
  };
}

/** What an address without a link stands for. */
const OPENING = currentSession();

/** The link to what the user last edited or imported, on an earlier visit or before a link failed to open. */
export const useSavedWork = create<{ link: string | undefined }>(() => ({
  link: recall('localStorage', 'work'),
}));

/** The session as last seen, whether the address has caught up with it, and the history entry that it belongs to. */
let known = OPENING;
let behind = false;
let isWritten = false;
let isOwnWork = false;
let entry = '';
let timer: number | undefined;
let look: number | undefined;
let arrivals = 0;
let restoring = false;
/** One action of the user's makes at most one history entry, however many changes follow from it. */
let acted = false;

function newEntry(): string {
  return (entry = Math.random().toString(36).slice(2));
}

function settle(): string {
  const { link } = linkOf(known);
  if (isOwnWork && !useAppearance.getState().embedded) remember('localStorage', 'work', link);
  clearTimeout(timer);
  behind = isOwnWork = false;
  return link;
}

function write(method: 'pushState' | 'replaceState'): void {
  const link = settle();
  try {
    history[method]({ entry: method === 'pushState' ? newEntry() : entry }, '', `#${link}`);
    isWritten = true;
  } catch {
    // Browsers ration changes of address. The next one catches up.
    behind = true;
  }
}

/**
 * Notes the session for the return to this entry, even if the address seems up to date: a reload reads the address
 * as it begins, and misses whatever is written between then and the page's end.
 */
function leave(): void {
  if (restoring || !(behind || look || isWritten)) return;
  known = currentSession();
  remember('sessionStorage', entry, settle());
}

/** An entry whose address changed during a reload also loses its state. It is then the one that this tab just left. */
function reloadedEntry(): string | undefined {
  if (useAppearance.getState().embedded) return undefined;
  const left = recall('sessionStorage', 'left');
  remember('sessionStorage', 'left', undefined);
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload' ? left : undefined;
}

/** One that was only stretched with the pipe is not new. */
function isNewTable(wall: Wall, before: Wall): boolean {
  return wall.kind === 'table' && !(before.kind === 'table' && before.flux === wall.flux);
}

function onChange(): void {
  look = undefined;
  if (restoring) return;
  const now = currentSession();
  const isNewScenario = now.scenario !== known.scenario;
  const isOpened = isNewScenario && !now.edited && useScenario.getState().future.length === 0;
  const isElsewhere =
    isOpened ||
    now.preset !== known.preset ||
    now.display.view !== known.display.view ||
    now.display.page !== known.display.page;
  const isImport =
    now.measurement !== known.measurement ||
    (['front', 'rear'] as const).some((end) => isNewTable(now.scenario[end], known.scenario[end]));
  const pushes = isElsewhere && acted && !useAppearance.getState().embedded;
  if (pushes && behind) write('replaceState');
  const isTeaching = now.display.view === 'lessons' || now.display.view === 'paper';
  isOwnWork ||= isImport || (isNewScenario && !isTeaching && (now.edited || !now.preset));
  known = now;
  behind = true;
  if (pushes) acted = false;
  if (pushes || isImport) return write(pushes ? 'pushState' : 'replaceState');
  clearTimeout(timer);
  timer = window.setTimeout(() => write('replaceState'), PAUSE_MS);
}

async function restore({ scenario, preset, edited, display, playback, measurement }: Session): Promise<void> {
  const rest = (): void => {
    setDisplay(display);
    usePlayback.setState({ ...playback, playing: playback.playing && !prefersReducedMotion() });
    useMeasurement.setState({ measurement });
  };
  if (!isSameScenario(scenario, currentSession().scenario))
    return loadScenario(scenario, { preset, edited }, rest);
  useScenario.setState({ preset, edited });
  rest();
}

/** Shows what the address holds, or else the opening case. Nothing is written until the user changes something. */
async function arrive(): Promise<void> {
  const arrival = ++arrivals;
  restoring = true;
  const reloaded = reloadedEntry();
  entry = (history.state as { entry?: string } | null)?.entry ?? reloaded ?? newEntry();
  const missed = recall('sessionStorage', entry);
  remember('sessionStorage', entry, undefined);
  const link = missed ?? location.hash.slice(1);
  try {
    const { session = OPENING, lacksMeasurement = false } = link ? await sessionOf(link) : {};
    if (arrival !== arrivals) return;
    await restore(session);
    const lack =
      'This link’s measurement was too large to travel with it. Ask for its file, which Share offers.';
    notify('link', lacksMeasurement ? lack : undefined);
  } catch (error) {
    if (arrival !== arrivals) return;
    await restore(OPENING);
    useSavedWork.setState({ link: recall('localStorage', 'work') });
    const saved = useSavedWork.getState().link ? ' Your last work is still in the list of presets.' : '';
    notify(
      'link',
      `This link cannot be opened: ${messageOf(error)}. The default case is shown instead.${saved}`,
    );
  }
  if (arrival !== arrivals) return;
  known = currentSession();
  restoring = acted = isWritten = false;
  if (missed) write('replaceState');
  else history.replaceState({ entry }, '');
}

export async function openSavedWork(): Promise<void> {
  const { link } = useSavedWork.getState();
  if (link) await restore((await sessionOf(link)).session);
}

/** Opens the address, then keeps it up with the session. Resolves before anything need be computed or drawn. */
export async function followAddress(): Promise<void> {
  await arrive();
  useScenario.setState({ past: [] });

  // Changes that follow one another within a task, such as a lesson's scenario and its page, are seen as one.
  const changed = (): void => {
    if (!restoring) look ??= window.setTimeout(onChange);
  };
  for (const store of [useScenario, useDisplay, useMeasurement]) store.subscribe(changed);
  usePlayback.subscribe(
    (now, before) => !(now.playing && before.playing && now.speed === before.speed) && changed(),
  );
  for (const type of ['click', 'keydown', 'change', 'drop'])
    addEventListener(type, () => (acted = true), true);
  addEventListener('pagehide', () => {
    leave();
    if (!useAppearance.getState().embedded) remember('sessionStorage', 'left', entry);
  });
  addEventListener('pageshow', () => {
    for (const key of [entry, 'left']) remember('sessionStorage', key, undefined);
  });
  addEventListener('popstate', () => {
    leave();
    void arrive();
  });
}
