import { signalsOf } from '../../chamber/chamber';
import { nearestIndex } from '../../chamber/recording/instants';
import { endWorker, runJob } from '../../worker/pool';
import { type Display, useDisplay } from '../app/display';
import { useDrag } from '../app/drag';
import { setRunner } from '../run/liveRunner';
import { pictureArrived, setTimeline, type Timeline, usePlayback } from '../run/playback';
import { useProgress } from '../run/results';
import { useScenario } from '../scenario/scenario';
import { fetchField } from './fetchField';
import { useFields } from './fields';
import { isAcoustic, planOf } from './plan';
import { useChamberResults } from './results';
import { createChamberRunner } from './runner';
import { openChamberProblem } from './scenario';

const runner = createChamberRunner({
  results: useChamberResults,
  fields: useFields,
  progress: useProgress,
  plan() {
    const problem = openChamberProblem();
    return problem && planOf(problem, useDisplay.getState());
  },
  cursor: () => ({ ...usePlayback.getState(), field: useDisplay.getState().field }),
  isMoving: () => useDrag.getState().isMoving,
  startHistory: (input, options) => void runJob('chamberHistory', input, options),
  fetchField,
  endWorker,
});

export const toggleChamberGhost = runner.toggleGhost;

const timeline: Timeline = {
  window: () => useChamberResults.getState().runs[0]?.window,
  sound() {
    const [{ method, problem }] = useChamberResults.getState().runs;
    const { chamber } = problem;
    const isPulse = isAcoustic(method) && signalsOf(chamber).some(({ timeScale }) => timeScale < 2);
    return { crossing: Math.max(1, chamber.height) * chamber.scales.time, isPulse };
  },
  step(time, count) {
    const times = useChamberResults.getState().runs[0]?.history.times ?? [];
    return times[Math.max(0, Math.min(times.length - 1, nearestIndex(times, time) + count))];
  },
  isBehind: runner.isBehind,
  isPaced: runner.isPaced,
};

const needs = ({ view, timeScale, extraTimes, zoom, line }: Display): unknown[] => [
  view,
  timeScale,
  extraTimes,
  zoom.time,
  line,
];

function followScenario(): void {
  const isOpen = !!openChamberProblem();
  setTimeline(isOpen ? timeline : undefined);
  setRunner(isOpen ? runner : undefined);
  runner.requestRun();
}

let isStarted = false;

/** Keeps the fields and the results up with the scenario, the display and the cursor, whenever a chamber is open. */
export function startChamberRunner(): void {
  if (isStarted) return;
  isStarted = true;
  useScenario.subscribe((now, before) => now.problem !== before.problem && followScenario());
  useDisplay.subscribe((now, before) => {
    if (needs(now).some((need, i) => need !== needs(before)[i])) runner.requestRun();
    else if (now.field !== before.field) runner.followCursor();
  });
  useFields.subscribe(pictureArrived);
  useDrag.subscribe(runner.followCursor);
  usePlayback.subscribe(runner.followCursor);
  followScenario();
}
