import { prefersReducedMotion } from '../../../state/app/appearance';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { requestRun } from '../../../state/run/liveRunner';
import { usePlayback } from '../../../state/run/playback';
import { type AnyScenario, type ApparatusId, apparatusIdOf } from '../../../state/scenario/apparatus';
import { editScenario } from '../../../state/scenario/scenario';
import { clearResults, openScene } from '../../../state/session/actions';
import { amended, type AnyScene, scenarioOf, type Staging } from './scene';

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

/** The panels that follow the cursor. */
const MOVING = ['pipe', 'field', 'profile', 'parcels'];

function placeCursor(scene: AnyScene): void {
  const moves = scene.rows
    .flat()
    .some((panel) => MOVING.includes(panel.kind) && !('fixed' in panel && panel.fixed));
  const [from, to] = scene.display?.zoom?.time ?? [0, scenarioOf(scene).duration];
  if (scene.cursor !== undefined || !moves)
    usePlayback.setState({ time: scene.cursor ?? to, playing: false });
  else if (prefersReducedMotion()) usePlayback.setState({ time: (from + to) / 2, playing: false });
  else usePlayback.setState({ time: from, playing: true });
}

/** Turns to a page that has no scene. */
export function turnPage(page: string): Promise<void> {
  return travel(page, () => setDisplay({ page }));
}

/** Loads a scene and turns to its page, both at once. */
export function showScene(scene: AnyScene, page: string): Promise<void> {
  return travel(page, async () => {
    await openScene(scenarioOf(scene), { ...scene.display, page });
    clearResults();
    placeCursor(scene);
  });
}

/** Amends the scene on screen and turns the page. What the user has edited stays, unless the amendment sets it: `adapt` has the last word on that. */
export function amendScene(
  scene: AnyScene,
  amendment: Partial<Staging<ApparatusId>>,
  page: string,
  adapt: (changes: Partial<AnyScenario>, present: AnyScenario) => Partial<AnyScenario>,
): Promise<void> {
  const { changes, display } = amendment;
  return travel(page, async () => {
    const turn = (): void => setDisplay({ zoom: scene.display?.zoom ?? {}, ...display, page });
    const apparatus = apparatusIdOf(scenarioOf(scene));
    if (changes)
      await editScenario('', ({ scenario }) => adapt(changes, scenario), {
        apparatus,
        byUser: false,
        alongside: turn,
      });
    else turn();
    if (changes || display) {
      clearResults();
      requestRun();
    }
    placeCursor(amended(scene, amendment));
  });
}
