import { formatQuantity } from '../physics/format';
import { fluidAt, heatingName } from '../scenario/title';
import type { Problem } from './scenario';

/** A title that says what the experiment is: "20 mK step in 10 mm of SF₆ at Tc + 0.5 K". */
export function describingTitle(problem: Problem): string {
  const { front, rear, length } = problem.scenario;
  const walls = [front, rear].flatMap((wall) => heatingName(wall) ?? []).join(' and ') || 'no heating';
  return `${walls[0].toUpperCase()}${walls.slice(1)} in ${formatQuantity(length, 'm')} of ${fluidAt(problem)}`;
}
