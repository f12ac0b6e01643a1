import { PIPE } from '../../pipe/apparatus';
import { DEFAULT_DISPLAY } from '../app/display';
import { recall, remember } from '../app/storage';
import { pinGhost } from '../run/liveRunner';
import { type Run, useResults } from '../run/results';
import { isChamber } from '../scenario/apparatus';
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
  if (isChamber(scenario)) return;
  const problem = await PIPE.prepare(scenario);
  if (!useResults.getState().ghost)
    pinGhost({ problem, ...PIPE.requests(problem, scenario.methods[0], display) });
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
