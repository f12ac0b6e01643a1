import { prefersReducedMotion } from '../../../state/app/appearance';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { requestRun } from '../../../state/run/liveRunner';
import { usePlayback } from '../../../state/run/playback';
import { editPipe } from '../../../state/scenario/pipe';
import { clearResults, openScene } from '../../../state/session/actions';
import { amended, scenarioOf, type Scene } from './scene';

/** Where the user is going, while its scene loads: a second click starts from there. */
let destination: string | undefined;
let journeys: Promise<unknown> = Promise.resolve();

export function pageAhead(): string {
  return destination ?? useDisplay.getState().page;
}

/** Journeys wait their turn, so that quick clicks end on the right page. */
function travel(page: string, journey: () => Promise<void> | void): Promise<void> {
  destination = page;
  const arrival = journeys.then(journey).finally(() => {
    if (journeys === queued) destination = undefined;
  });
  const queued: Promise<unknown> = (journeys = arrival.catch(() => {}));
  return arrival;
}

function placeCursor(scene: Scene): void {
  const moves = scene.rows
    .flat()
    .some((panel) => panel.kind === 'pipe' || (panel.kind === 'profile' && !panel.fixed));
  const { duration } = scenarioOf(scene);
  if (scene.cursor !== undefined || !moves)
    usePlayback.setState({ time: scene.cursor ?? duration, playing: false });
  else if (prefersReducedMotion()) usePlayback.setState({ time: duration / 2, playing: false });
  else usePlayback.setState({ time: 0, playing: true });
}

/** Turns to a page that has no scene. */
export function turnPage(page: string): Promise<void> {
  return travel(page, () => setDisplay({ page }));
}

/** Loads a scene and turns to its page, both at once. */
export function showScene(scene: Scene, page: string): Promise<void> {
  return travel(page, async () => {
    await openScene(scenarioOf(scene), { ...scene.display, page });
    clearResults();
    placeCursor(scene);
  });
}

/** Amends the scene on screen and turns the page. What the user has edited stays, unless the amendment sets it. */
export function amendScene(
  scene: Scene,
  amendment: Partial<Omit<Scene, 'preset'>>,
  page: string,
): Promise<void> {
  const { changes, display } = amendment;
  return travel(page, async () => {
    const turn = (): void => setDisplay({ zoom: {}, ...display, page });
    if (changes) await editPipe('', () => changes, { byUser: false, alongside: turn });
    else turn();
    if (changes || display) {
      clearResults();
      requestRun();
    }
    placeCursor(amended(scene, amendment));
  });
}
