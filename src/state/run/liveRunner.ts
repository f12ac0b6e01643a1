import { messageOf } from '../../physics/errors';
import { runJob } from '../../worker/pool';
import { type Display, useDisplay } from '../app/display';
import { useDrag } from '../app/drag';
import { notify } from '../app/notices';
import { pipeProblem } from '../scenario/pipe';
import { useScenario } from '../scenario/scenario';
import { type Loan, takeSpare } from './loans';
import { methodsInView, plan } from './plan';
import { useProgress, useResults } from './results';
import { createRunner, type Runner } from './runner';

/** Given back since the slider was taken hold of. */
const returned: Loan[] = [];

const pipeRunner = createRunner({
  results: useResults,
  progress: useProgress,
  plan() {
    const problem = pipeProblem();
    const display = useDisplay.getState();
    const { scenario } = problem;
    const methods = methodsInView(scenario, display.view);
    const { isMoving } = useDrag.getState();
    return {
      wanted: plan(problem, display, isMoving),
      async inspect() {
        // While the page draws its controls, a second worker would take the solver's core. In a drag the page is never free.
        if (!isMoving) await new Promise((drawn) => setTimeout(drawn));
        return (await runJob('inspect', { scenario, methods }))?.output;
      },
    };
  },
  startRecording: (input, options) =>
    void runJob('record', input, { ...options, spare: takeSpare(returned) }),
  giveBack: (loan) => void (useDrag.getState().isHeld && returned.push(loan)),
  report: (error) =>
    notify('plan', error === undefined ? undefined : `This could not be run: ${messageOf(error)}`),
});

export const { toggleGhost, pinGhost, rest } = pipeRunner;

type RunControls = Pick<Runner, 'requestRun' | 'cancelRun'>;
let runner: RunControls = pipeRunner;

/** Hands the two commands below to another apparatus's runner, or with none, back to the pipe's. */
export function setRunner(next: RunControls = pipeRunner): void {
  runner = next;
}

export const requestRun = (): void => runner.requestRun();
export const cancelRun = (): void => runner.cancelRun();

const needs = ({ view, timeScale, study, extraTimes, zoom }: Display): unknown[] => [
  view,
  timeScale,
  study,
  extraTimes,
  zoom.time,
  zoom.position,
];

/** Keeps the results up with the scenario and the display, while the pipe is open. */
export function startRunner(): void {
  const request = (): void => void (useScenario.getState().apparatus === 'pipe' && pipeRunner.requestRun());
  useScenario.subscribe((now, before) => {
    if (now.apparatus === 'pipe') {
      if (now.problem !== before.problem) request();
    } else if (before.apparatus === 'pipe') rest();
  });
  useDrag.subscribe(({ isHeld, isMoving }, before) => {
    if (!isHeld) returned.length = 0;
    if (before.isMoving && !isMoving) request();
  });
  useDisplay.subscribe((now, before) => needs(now).some((need, i) => need !== needs(before)[i]) && request());
  request();
}
