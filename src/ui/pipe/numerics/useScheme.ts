import type { SchemeId } from '../../../schemes/schemes';
import { setDisplay, useDisplay } from '../../../state/app/display';
import { usePipeProblem } from '../../../state/scenario/pipe';

/** The scheme that the user picked; until then the scenario's first that is among these. */
export function useScheme<Id extends SchemeId>(among: readonly Id[]): [Id, (id: Id) => void] {
  const leading = usePipeProblem((problem) =>
    problem.scenario.methods.find((id) => among.includes(id as Id)),
  );
  const picked = useDisplay(({ scheme }) => among.find((id) => id === scheme));
  return [picked ?? (leading as Id | undefined) ?? among[0], (scheme) => setDisplay({ scheme })];
}
