import { formatNumber, formatQuantity } from '../physics/format';
import { fluidText, wallText } from '../scenario/describe';
import { type Enclosure, type Heater, SIDES } from './chamber';
import { CHAMBER_METHODS } from './methods/methods';
import type { ChamberScenario } from './scenario';

const metres = (length: number): string => formatQuantity(length, 'm');

/** Walls that are alike share a line. */
function wallFacts(chamber: Enclosure): [string, string][] {
  const texts = SIDES.map((side) => wallText(chamber[side]));
  return [...new Set(texts)].map((text) => {
    const sides = SIDES.filter((_, i) => texts[i] === text);
    const names = sides.length === SIDES.length ? 'all' : new Intl.ListFormat('en-GB').format(sides);
    return [`${names[0].toUpperCase()}${names.slice(1)} wall${sides.length > 1 ? 's' : ''}`, text];
  });
}

function wireText({ x, y, radius, signal }: Heater, { width, height }: Enclosure): string {
  const heating = signal.kind === 'insulated' ? 'Off' : wallText(signal, 'm');
  return `${heating}; radius ${metres(radius)}, at x = ${metres(x * width)}, y = ${metres(y * height)}`;
}

/** A chamber's scenario in words, by topic. */
export function chamberFactsOf({
  fluid,
  chamber,
  duration,
  grid,
  methods,
}: ChamberScenario): Record<string, string> {
  const { width, height, slip, gravity, heaters } = chamber;
  const weight = gravity > 0 ? `gravity ${formatNumber(gravity)} m/s²` : 'no gravity';
  const step = methods.some((id) => CHAMBER_METHODS[id].acoustic)
    ? `, Courant number ${formatNumber(grid.courant, 4)}`
    : '';
  return {
    Fluid: fluidText(fluid),
    Chamber: `${metres(width)} wide and ${metres(height)} high, ${slip ? 'slipping' : 'sticking'} walls, ${weight}, run for ${formatQuantity(duration, 's')}`,
    ...Object.fromEntries(wallFacts(chamber)),
    ...Object.fromEntries(heaters.map((heater, i) => [`Wire ${i + 1}`, wireText(heater, chamber)])),
    Grid: `${grid.cells} × ${grid.rows} cells${step}`,
    Methods: methods.map((id) => CHAMBER_METHODS[id].label).join(', '),
  };
}
