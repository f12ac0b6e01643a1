import { prefixed } from '../physics/format';
import type { Measure, UnitChoice } from '../scenario/units';
import type { Problem } from './scenario';

/** For positions from 0 to 1. */
export function positionMeasure({ scenario }: Problem, { units }: UnitChoice): Measure {
  if (units === 'paper') return { label: 'Position x/X', unit: { symbol: '', factor: 1, offset: 0 } };
  const { symbol, factor } = prefixed(scenario.length, 'm');
  return { label: 'Position', unit: { symbol, factor: factor / scenario.length, offset: 0, prefix: factor } };
}
