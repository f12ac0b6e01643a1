import { messageOf } from '../../physics/errors';
import type { Wall } from '../../physics/walls';
import { valueAt } from '../../scenario/paths';
import { apparatusOf } from '../scenario/apparatus';
import { PAUSE_MS, type Platform } from './platform';
import { readWorks } from './savedWork';
import type { Session } from './session';
import { linkOf, sessionOf } from './sessionLink';
import type { Workspace } from './workspace';

/** One that was only stretched with the pipe is not new. */
function isNewTable(wall?: Wall, before?: Wall): boolean {
  return wall?.kind === 'table' && !(before?.kind === 'table' && before.flux === wall.flux);
}

function isImport(now: Session, before: Session): boolean {
  const signalAt = ({ scenario }: Session, path: string) => valueAt(scenario, path) as Wall | undefined;
  return (
    now.measurement !== before.measurement ||
    Object.keys(apparatusOf(now.scenario).signals).some((path) =>
      isNewTable(signalAt(now, path), signalAt(before, path)),
    )
  );
}

/** Opens the address, then keeps it up with the session. Resolves before anything need be computed or drawn. */
export async function bindAddress(
  workspace: Workspace,
  platform: Platform,
  notify: (topic: string, message: string | undefined) => void,
): Promise<void> {
  const { history, location, events, storage, clock, newId, isEmbedded } = platform;
  const { currentSession, restore, display, playback } = workspace;
  const { useScenario } = workspace.history;
  const note = (key: string, text?: string): void => storage.remember('sessionStorage', key, text);
  const observe = () => ({ session: currentSession(), piece: useScenario.getState().piece });

  /** What an address without a link stands for. */
  const opening = currentSession();
  /** The history entry on screen, the session as last seen in it, and how its address stands to that session. */
  let entry = { id: '', known: observe(), address: 'untouched' as 'untouched' | 'behind' | 'written' };
  /** Stands for the address that is being opened, if any. */
  let arrival: object | undefined;
  /** One action of the user's makes at most one history entry, however many changes follow from it. */
  let acted = false;
  /** Each cancels what is due. */
  const due: { look?: () => void; write?: () => void } = {};

  function write(method: 'pushState' | 'replaceState'): void {
    due.write?.();
    const id = method === 'pushState' ? newId() : entry.id;
    const { link } = linkOf(entry.known.session);
    try {
      history[method]({ entry: id }, '', `#${link}`);
      entry = { ...entry, id, address: 'written' };
    } catch {
      // Browsers ration changes of address. The next one catches up.
      entry.address = 'behind';
    }
  }

  /**
   * Notes the session for the return to this entry, even if the address seems up to date: a reload reads the address
   * as it begins, and misses whatever is written between then and the page's end.
   */
  function leave(): void {
    if (!arrival && (due.look || entry.address !== 'untouched'))
      note(entry.id, linkOf(currentSession()).link);
    due.write?.();
    due.look?.();
    due.look = undefined;
  }

  /** An entry whose address changed during a reload also loses its state. It is then the one that this tab just left. */
  function reloadedEntry(): string | undefined {
    if (isEmbedded()) return undefined;
    const left = storage.recall('sessionStorage', 'left');
    note('left');
    return platform.wasReloaded() ? left : undefined;
  }

  function look(): void {
    due.look = undefined;
    const [now, before] = [observe(), entry.known];
    const isElsewhere =
      now.piece !== before.piece ||
      now.session.display.view !== before.session.display.view ||
      now.session.display.page !== before.session.display.page;
    const pushes = isElsewhere && acted && !isEmbedded();
    if (pushes && entry.address === 'behind') write('replaceState');
    entry = { ...entry, known: now, address: 'behind' };
    if (pushes) acted = false;
    if (pushes || isImport(now.session, before.session)) return write(pushes ? 'pushState' : 'replaceState');
    due.write?.();
    due.write = clock.after(PAUSE_MS, () => write('replaceState'));
  }

  /** Shows what the address holds, or else the opening case. Nothing is written until the user changes something. */
  async function arrive(): Promise<void> {
    const own = (arrival = {});
    const reloaded = reloadedEntry();
    const id = (history.state as { entry?: string } | null)?.entry ?? reloaded ?? newId();
    const missed = storage.recall('sessionStorage', id);
    const link = missed ?? location.hash.slice(1);
    try {
      const { session = opening, lacksMeasurement = false } = link ? await sessionOf(link) : {};
      if (arrival !== own) return;
      await restore(session);
      const lack =
        'This link’s measurement was too large to travel with it. Ask for its file, which Share offers.';
      notify('link', lacksMeasurement ? lack : undefined);
    } catch (error) {
      if (arrival !== own) return;
      await restore(opening);
      const saved = readWorks(storage).length > 0 ? ' Your last work is still in the list of presets.' : '';
      notify(
        'link',
        `This link cannot be opened: ${messageOf(error)}. The default case is shown instead.${saved}`,
      );
    }
    if (arrival !== own) return;
    entry = { id, known: observe(), address: 'untouched' };
    arrival = undefined;
    acted = false;
    note(id);
    if (missed) write('replaceState');
    else history.replaceState({ entry: id }, '');
  }

  await arrive();
  useScenario.setState({ past: [] });

  // Changes that follow one another within a task, such as a lesson's scenario and its page, are seen as one.
  const changed = (): void => {
    if (!arrival) due.look ??= clock.after(0, look);
  };
  useScenario.subscribe(changed);
  display.subscribe(changed);
  playback.subscribe(
    (now, before) => !(now.playing && before.playing && now.speed === before.speed) && changed(),
  );
  for (const type of ['click', 'keydown', 'change', 'drop'])
    events.addEventListener(type, () => (acted = true), true);
  events.addEventListener('pagehide', () => {
    leave();
    if (!isEmbedded()) note('left', entry.id);
  });
  events.addEventListener('pageshow', () => {
    // The browser kept the page alive, so what was noted on leaving it would only grow stale.
    for (const key of [entry.id, 'left']) note(key);
    if (entry.address === 'behind') changed();
  });
  events.addEventListener('popstate', () => {
    leave();
    void arrive();
  });
}
