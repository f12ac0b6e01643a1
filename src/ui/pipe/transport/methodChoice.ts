import { METHODS } from '../../../pipe/methods/methods';
import { METHOD_IDS, type MethodId } from '../../../pipe/scenario';
import { attempt } from '../../../state/app/notices';
import { editPipe, usePipeProblem } from '../../../state/scenario/pipe';
import type { MethodChoice } from '../../kit/transport/MethodControls';

/** The pipe's methods, for the controls that choose among them. */
export function useMethodChoice(): MethodChoice<MethodId> {
  return {
    ids: METHOD_IDS,
    styles: METHODS,
    chosen: usePipeProblem((problem) => problem.scenario.methods),
    onChange: (change) => attempt(editPipe('', ({ scenario }) => ({ methods: change(scenario.methods) }))),
  };
}
