import { messageOf } from '../../physics/errors';
import { wholeRun } from '../../pipe/recording/frames';
import type { RecordRequest } from '../../pipe/recording/recorder';
import { MOST_ROWS } from '../../pipe/recording/rows';
import { type MethodId, prepare, type Problem, type Scenario } from '../../pipe/scenario';
import { STUDIES } from '../../pipe/studies';
import type { Display, View } from '../app/display';
import { notify } from '../app/notices';
import { visibleWindow } from './windows';

/** One run that the screen needs: all of it, and the zoomed window again in full. */
export interface Wanted {
  problem: Problem;
  variant?: string;
  whole: RecordRequest;
  detail?: RecordRequest;
}

export function methodsInView({ methods }: Scenario, view: View): MethodId[] {
  return view === 'explore' || view === 'fluid' ? methods.slice(0, 1) : methods;
}

async function variantsOf(
  { scenario }: Problem,
  { study }: Display,
): Promise<{ problem: Problem; variant: string }[]> {
  try {
    const variants = study ? STUDIES[study].variants(scenario) : [];
    notify('study', undefined);
    return await Promise.all(
      variants.map(async ({ label, scenario }) => ({ problem: await prepare(scenario), variant: label })),
    );
  } catch (error) {
    notify('study', `The variants cannot be run: ${messageOf(error)}.`);
    return [];
  }
}

export async function plan(problem: Problem, display: Display): Promise<Wanted[]> {
  if (display.view === 'numerics') return [];
  const { scenario, pipe } = problem;
  const { timeScale, zoom, extraTimes } = display;
  const window = wholeRun(pipe, timeScale);
  const visible = visibleWindow(window, zoom.time);
  const focus = pipe.cells > MOST_ROWS ? zoom.position : undefined;
  const zoomed = visible.from > window.from || visible.to < window.to || focus;
  const requests = (method: MethodId): Pick<Wanted, 'whole' | 'detail'> => ({
    whole: { method, window, extraTimes },
    detail: zoomed ? { method, window: visible, focus, extraTimes } : undefined,
  });
  return [
    ...methodsInView(scenario, display.view).map((method) => ({ problem, ...requests(method) })),
    ...(await variantsOf(problem, display)).map((variant) => ({
      ...variant,
      ...requests(scenario.methods[0]),
    })),
  ];
}
