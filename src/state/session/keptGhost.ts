import { wholeRun } from '../../pipe/recording/frames';
import { prepare } from '../../pipe/scenario';
import { DEFAULT_DISPLAY } from '../app/display';
import { recall, remember } from '../app/storage';
import { Recording } from '../run/recordings';
import { type Run, useResults } from '../run/results';
import { currentSession } from './address';
import { linkOf, sessionOf } from './sessionLink';

function linkTo({ problem, method, window }: Run): string {
  return linkOf({
    ...currentSession(),
    scenario: { ...problem.scenario, methods: [method] },
    display: { ...DEFAULT_DISPLAY, timeScale: window.scale },
    measurement: undefined,
  }).link;
}

async function recompute(link: string): Promise<void> {
  const { scenario, display } = (await sessionOf(link)).session;
  const problem = await prepare(scenario);
  const [method] = scenario.methods;
  const window = wholeRun(problem.pipe, display.timeScale);
  const recording: Recording = new Recording(scenario, { method, window }, () => {
    const { frames, done, cost, failure } = recording;
    if (recall('sessionStorage', 'ghost') !== link || useResults.getState().ghost) return recording.stop();
    if (done)
      useResults.setState({ ghost: { method, problem, window, whole: frames, frames, done, cost, failure } });
  });
}

/** Brings the pinned run back after a reload of this tab, by computing it again. */
export function keepGhost(): void {
  const link = recall('sessionStorage', 'ghost');
  if (link) recompute(link).catch(() => remember('sessionStorage', 'ghost', undefined));
  useResults.subscribe(
    ({ ghost }, before) =>
      ghost !== before.ghost && remember('sessionStorage', 'ghost', ghost && linkTo(ghost)),
  );
}
