import type { ChamberProblem } from '../../chamber/scenario';
import type { Edit } from '../scenario/history';
import { editScenario, useScenario } from '../scenario/scenario';

/** The chamber that is open, or undefined while the pipe is. */
export function openChamberProblem(): ChamberProblem | undefined {
  const { apparatus, latest } = useScenario.getState();
  return apparatus === 'chamber' ? latest.chamber?.problem : undefined;
}

/** The chamber that is open, or else the one that was open last. For the chamber's screens, which appear only once there is one. */
export function chamberProblem(): ChamberProblem {
  return useScenario.getState().latest.chamber!.problem;
}

export function useChamberProblem<Part = ChamberProblem>(select?: (problem: ChamberProblem) => Part): Part {
  return useScenario(({ latest: { chamber } }) =>
    select ? select(chamber!.problem) : (chamber!.problem as Part),
  );
}

export const editChamber: Edit<ChamberProblem> = (control, change, options) =>
  editScenario(control, (problem) => change(problem as ChamberProblem), { ...options, apparatus: 'chamber' });
