import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Problem, Scenario } from '../../../pipe/scenario';
import type { UnitChoice } from '../../../scenario/units';
import { useDisplay } from '../../../state/app/display';
import { usePipeProblem } from '../../../state/scenario/pipe';
import { type Theme, useTheme } from '../../kit/plots/theme';

/** What a figure needs besides its numbers. */
export interface Look {
  problem: Problem;
  choice: UnitChoice;
  theme: Theme;
}

export function useLook(): Look {
  const problem = usePipeProblem();
  const choice = useDisplay(useShallow(({ units, absolute }) => ({ units, absolute })));
  const theme = useTheme();
  return useMemo(() => ({ problem, choice, theme }), [problem, choice, theme]);
}

/** A job's input: the present scenario with these options. It keeps its identity until one of them changes. */
export function useStudyInput<Options extends object>(options: Options): Options & { scenario: Scenario } {
  return usePipeProblem(useShallow((problem) => ({ scenario: problem.scenario, ...options })));
}
