import type { Problem } from '../../pipe/scenario';
import type { Edit } from './history';
import { editScenario, useScenario } from './scenario';

/** The pipe that is open, or else the one that was open last. */
export function pipeProblem(): Problem {
  return useScenario.getState().latest.pipe.problem;
}

export function usePipeProblem<Part = Problem>(select?: (problem: Problem) => Part): Part {
  return useScenario(({ latest: { pipe } }) => (select ? select(pipe.problem) : (pipe.problem as Part)));
}

export const editPipe: Edit<Problem> = (control, change, options) =>
  editScenario(control, (problem) => change(problem as Problem), { ...options, apparatus: 'pipe' });
