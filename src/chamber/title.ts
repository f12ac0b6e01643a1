import { formatQuantity } from '../physics/format';
import { fluidAt, heatingName } from '../scenario/title';
import { type Enclosure, SIDES } from './chamber';
import { whereOf } from './gravity';
import type { ChamberProblem } from './scenario';

function wiresOf({ heaters }: Enclosure): string[] {
  const names = heaters.flatMap(({ signal }) => heatingName(signal, 'm') ?? []);
  return names.length > 1
    ? [`${names.length} wires`]
    : names.map((name) => `${name.replace(/ flux$/, '')} from a wire`);
}

function wallsOf(chamber: Enclosure): string[] {
  const sides = SIDES.filter((side) => chamber[side].kind !== 'insulated');
  const held = sides.filter((side) => heatingName(chamber[side]) === 'thermostat');
  const active = sides.filter((side) => !held.includes(side));
  const [one, other] = active.map((side) => chamber[side]);
  if (
    ['left,right', 'bottom,top'].includes(active.join()) &&
    one.kind === 'temperature' &&
    other.kind === 'temperature' &&
    held.length === 0 &&
    one.rise !== other.rise
  ) {
    const [warm, cold] = one.rise > other.rise ? active : active.toReversed();
    return [`${formatQuantity(Math.abs(one.rise - other.rise), 'K')} drop from ${warm} to ${cold}`];
  }
  const named = (group: typeof sides, plural: string): string[] =>
    group.length > 1
      ? [`${group.length} ${plural}`]
      : group.map((side) => `${heatingName(chamber[side])} at the ${side}`);
  return [...named(active, 'driven walls'), ...named(held, 'thermostats')];
}

/** A title that says what the experiment is: "2 µJ/m pulse from a wire in 1 mm × 2 mm of SF₆ at Tc + 0.5 K". */
export function describingTitle(problem: ChamberProblem): string {
  const { chamber } = problem.scenario;
  const parts = [...wiresOf(chamber), ...wallsOf(chamber)];
  const heating = new Intl.ListFormat('en-GB').format(parts) || 'no heating';
  const size = [chamber.width, chamber.height].map((length) => formatQuantity(length, 'm')).join(' × ');
  const gravity = chamber.gravity > 0 ? `, ${whereOf(chamber.gravity)}` : '';
  return `${heating[0].toUpperCase()}${heating.slice(1)} in ${size} of ${fluidAt(problem)}${gravity}`;
}
