import { whereOf } from '../../../chamber/gravity';
import { CHAMBER_METHODS } from '../../../chamber/methods/methods';
import type { ChamberRun } from '../../../state/chamber/results';

export const capitalised = (words: string): string => words[0].toUpperCase() + words.slice(1);

export const isBuoyant = ({ method, problem }: ChamberRun): boolean =>
  method === 'convection' && problem.chamber.gravity > 0;

/** Whether these runs are one cell with and without weight, rather than rival methods. */
export function isEarthAndOrbit(runs: ChamberRun[]): boolean {
  return runs.length === 2 && runs.some(isBuoyant) && runs.some(({ method }) => method === 'boukari');
}

/** Where a run takes place, if that is what sets it apart from the others; else its method. */
export function nameAmong(run: ChamberRun, runs: ChamberRun[]): string {
  if (!isEarthAndOrbit(runs)) return CHAMBER_METHODS[run.method].label;
  return capitalised(whereOf(isBuoyant(run) ? run.problem.scenario.chamber.gravity : 0));
}
