import { formatNumber, formatQuantity } from '../physics/format';
import { fluidText, wallText } from '../scenario/describe';
import { METHODS } from './methods/methods';
import type { Scenario } from './scenario';

/** A scenario in words, by topic. */
export function factsOf({
  fluid,
  length,
  duration,
  front,
  rear,
  grid,
  methods,
}: Scenario): Record<string, string> {
  return {
    Fluid: fluidText(fluid),
    Pipe: `${formatQuantity(length, 'm')} long, run for ${formatQuantity(duration, 's')}`,
    'Front wall': wallText(front),
    'Rear wall': wallText(rear),
    Grid: `${grid.cells.toLocaleString('en')} cells, Courant number ${formatNumber(grid.courant, 4)}`,
    Methods: methods.map((id) => METHODS[id].label).join(', '),
  };
}
