import { messageOf } from '../../physics/errors';
import { PIPE } from '../../pipe/apparatus';
import type { RecordRequest } from '../../pipe/recording/recorder';
import type { MethodId, Problem } from '../../pipe/scenario';
import { STUDIES, type StudyId } from '../../pipe/studies';
import type { Display, View } from '../app/display';
import { notify } from '../app/notices';

/** One run that the screen needs: all of it, and the zoomed window again in full. */
export interface Wanted {
  problem: Problem;
  variant?: string;
  whole: RecordRequest;
  detail?: RecordRequest;
}

export function methodsInView<Held extends { methods: string[] }>(
  { methods }: Held,
  view: View,
): Held['methods'] {
  return view === 'explore' || view === 'fluid' ? methods.slice(0, 1) : methods;
}

async function variantsOf(
  { scenario }: Problem,
  study: StudyId,
): Promise<{ problem: Problem; variant: string }[]> {
  try {
    const variants = STUDIES[study].variants(scenario);
    notify('study', undefined);
    return await Promise.all(
      variants.map(async ({ label, scenario }) => ({
        problem: await PIPE.prepare(scenario),
        variant: label,
      })),
    );
  } catch (error) {
    notify('study', `The variants cannot be run: ${messageOf(error)}.`);
    return [];
  }
}

/** Only a study's variants have to be waited for. */
export function plan(problem: Problem, display: Display, isCoarse = false): Wanted[] | Promise<Wanted[]> {
  if (display.view === 'numerics') return [];
  const { scenario } = problem;
  const wanted = (problem: Problem, method: MethodId): Wanted => ({
    problem,
    ...PIPE.requests(problem, method, { ...display, isCoarse }),
  });
  const own = methodsInView(scenario, display.view).map((method) => wanted(problem, method));
  if (!display.study) {
    notify('study', undefined);
    return own;
  }
  return variantsOf(problem, display.study).then((variants) => [
    ...own,
    ...variants.map(({ problem, variant }) => ({ ...wanted(problem, scenario.methods[0]), variant })),
  ]);
}
