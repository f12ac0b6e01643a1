import { CATALOGUE } from '../../fluids/catalogue';
import { saturationAt } from '../../fluids/saturation';
import { saturationTable } from '../../fluids/saturationTable';
import { thermodynamicsAt } from '../../fluids/state';
import { RunStopped } from '../../physics/errors';
import { formatNumber, formatQuantity } from '../../physics/format';
import type { Medium } from './medium';

type Limit = 'two-phase' | 'hot' | 'cold' | 'compressed';

/** A cell has gone where the equations do not hold. The solver adds the place and time. */
export class LeftRange extends Error {
  constructor(
    readonly limit: Limit,
    readonly cell: number,
  ) {
    super(limit);
  }
}

/** How far past a limit a state may lie, relatively, so that a run can start on one. */
const SLACK = 1e-6;

/** Returns a check that throws `LeftRange` unless every cell is one phase within the range of its equations. */
export function rangeCheck({
  id,
  rest,
  pipe,
}: Medium): (volume: Float64Array, temperature: Float64Array, pressure: Float64Array) => void {
  const { minTemperature, maxTemperature, maxPressure, criticalTemperature } = CATALOGUE[id];
  const limits = {
    coldest: (minTemperature * (1 - SLACK)) / rest.temperature - 1,
    hottest: (maxTemperature * (1 + SLACK)) / rest.temperature - 1,
    highest: (maxPressure * (1 + SLACK) - rest.pressure) / pipe.scales.pressure,
    critical: criticalTemperature / rest.temperature - 1,
  };
  const saturation = saturationTable(id);

  return (volume, temperature, pressure) => {
    const { coldest, hottest, highest, critical } = limits;
    for (let i = 0, cells = volume.length; i < cells; i++) {
      const theta = temperature[i];
      if (!(theta <= hottest)) throw new LeftRange('hot', i);
      if (theta < coldest) throw new LeftRange('cold', i);
      if (pressure[i] > highest) throw new LeftRange('compressed', i);
      if (theta >= critical) continue;
      const { liquidDensity, vapourDensity } = saturation(rest.temperature * (1 + theta));
      const density = rest.density / (1 + volume[i]);
      if (density < liquidDensity * (1 - SLACK) && density > vapourDensity * (1 + SLACK))
        throw new LeftRange('two-phase', i);
    }
  };
}

/** The limit behind which a state lies that is too far out for the equations to give it a temperature. */
export function limitPassed(medium: Medium, volume: number, energy: number): Limit {
  const { id, rest } = medium;
  const { minTemperature, maxTemperature, maxPressure } = CATALOGUE[id];
  const density = rest.density / (1 + volume);
  if (!(density > 0)) return 'compressed';
  const { liquidDensity, vapourDensity } = saturationAt(id, minTemperature)!;
  if (density > liquidDensity && thermodynamicsAt(id, minTemperature, density).pressure > maxPressure)
    return 'compressed';
  if (medium.specificEnergy(volume, energy) > thermodynamicsAt(id, maxTemperature, density).energy)
    return 'hot';
  return density > vapourDensity && density < liquidDensity ? 'two-phase' : 'cold';
}

/** What to tell the user, given the cells' faces and the scaled time. */
export function stopFor(
  { id, pipe }: Medium,
  { limit, cell }: LeftRange,
  faces: Float64Array,
  time: number,
): RunStopped {
  const { label, minTemperature, maxTemperature, maxPressure } = CATALOGUE[id];
  const leaves = 'leaves the range of its equations';
  const [what, advice] = {
    'two-phase': [
      'enters the two-phase region',
      'boiling and condensation are not modelled, so start further from saturation or heat and cool more gently',
    ],
    hot: [`${leaves} (above ${maxTemperature} K)`, 'heat it more gently'],
    cold: [`${leaves} (below the triple point, ${minTemperature} K)`, 'start warmer or cool it more gently'],
    compressed: [
      `${leaves} (above ${formatNumber(maxPressure / 1e6)} MPa)`,
      'start at a lower pressure or put in less heat',
    ],
  }[limit];
  const centre = (faces[cell] + faces[cell + 1]) / 2;
  const distance = formatQuantity(Math.min(centre, 1 - centre) * pipe.scales.length, 'm');
  const seconds = time * pipe.scales.time;
  return new RunStopped(
    `${label} ${what} at t = ${formatQuantity(seconds, 's')}, ${distance} from the ${centre <= 0.5 ? 'front' : 'rear'} wall; ${advice}`,
    seconds,
    'out-of-range',
  );
}
