import { formatQuantity } from '../../../physics/format';
import { rounded } from '../../../scenario/walls';
import type { Enclosure } from '../../chamber';
import { withSize } from '../../edits';
import { type ChamberProblem, uncheckedProblem } from '../../scenario';
import type { ChamberFix } from '../advice';
import { flowDuration } from './settings';

export function shrinkLabel({ width, height }: Enclosure): string {
  return `Shrink to ${formatQuantity(width, 'm')} × ${formatQuantity(height, 'm')}`;
}

/** The same chamber at another size, in round numbers. */
export function resized(problem: ChamberProblem, factor: number): ChamberProblem {
  const { width, height } = problem.scenario.chamber;
  const size = {
    width: rounded(width * factor),
    height: Number(((height / width) * rounded(width * factor)).toPrecision(6)),
  };
  return uncheckedProblem({ ...withSize(problem, size), grid: problem.scenario.grid }, problem.fluid);
}

/** Makes the chamber smaller, and the run as much shorter as its flow is quicker, or as long as that flow takes to develop. */
export function shrink(problem: ChamberProblem, factor: number): ChamberFix {
  const { scenario, chamber } = resized(problem, factor);
  const [before, after] = [problem.chamber, chamber].map((one) => flowDuration(one) * one.scales.time);
  return {
    label: shrinkLabel(scenario.chamber),
    changes: {
      chamber: scenario.chamber,
      duration: rounded(after * Math.min(1, scenario.duration / before)),
    },
  };
}
