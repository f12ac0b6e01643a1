import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Version } from '../scenario/history';
import { PAUSE_MS, type Platform } from './platform';
import { nameOf, readWorks, type Work, writeWork } from './savedWork';
import type { Session } from './session';
import { linkOf, sessionOf } from './sessionLink';
import { isTeaching, type Workspace } from './workspace';

export interface Autosave {
  useSavedWork: UseBoundStore<StoreApi<{ works: Work[] }>>;
  openSavedWork(id: string): Promise<void>;
}

/**
 * Saves what the user edits or imports. A page writes only to pieces of work that it began, and whatever it opens
 * begins a new one: so no tab, visit or opening replaces the work of another.
 */
export function startAutosave(workspace: Workspace, platform: Platform): Autosave {
  const { storage, clock, events } = platform;
  const { useScenario } = workspace.history;
  const useSavedWork = create(() => ({ works: readWorks(storage) }));
  const refresh = (): void => useSavedWork.setState({ works: readWorks(storage) });
  const visit = platform.newId();
  let noted: Version | undefined;
  let unsaved: { piece: number; session: Session; cancel(): void } | undefined;

  function save(): void {
    if (!unsaved) return;
    const { piece, session, cancel } = unsaved;
    unsaved = undefined;
    cancel();
    const name = nameOf(session.scenario.title);
    writeWork(storage, { id: `${visit}-${piece}`, name, time: clock.now(), link: linkOf(session).link });
    refresh();
  }

  function onChange(): void {
    const version = useScenario.getState();
    const { piece, problem, measurement, isOwn } = version;
    if (unsaved && unsaved.piece !== piece) save();
    // What is tried in a lesson becomes the user's work once it is taken out of there.
    if (!isOwn || platform.isEmbedded() || isTeaching(workspace.display.getState())) return;
    if (!unsaved && problem === noted?.problem && measurement === noted.measurement) return;
    noted = version;
    unsaved?.cancel();
    unsaved = { piece, session: workspace.currentSession(), cancel: clock.after(PAUSE_MS, save) };
  }

  // The scenario and the display of one step are set one after the other, and are looked at once both are.
  for (const store of [useScenario, workspace.display]) store.subscribe(() => queueMicrotask(onChange));
  // A phone may end a hidden page without another event.
  for (const type of ['pagehide', 'visibilitychange']) events.addEventListener(type, save);
  for (const type of ['storage', 'pageshow']) events.addEventListener(type, refresh);

  return {
    useSavedWork,
    async openSavedWork(id) {
      const listed = useSavedWork.getState().works;
      save();
      const work = [...readWorks(storage), ...listed].find((one) => one.id === id);
      if (!work) throw new Error('that work is no longer saved');
      const { session } = await sessionOf(work.link);
      const place = isTeaching(session.display) && ({ view: 'explore', page: '' } as const);
      await workspace.restore({ ...session, display: { ...session.display, ...place } });
    },
  };
}
