import { CATALOGUE, type FluidId } from './catalogue';
import { type Saturation, saturationAt } from './saturation';

/** Rows per unit of √(1 − T/Tc). */
const ROWS = 16_384;

/**
 * `saturationAt` for many temperatures below Tc, interpolated in a table that fills in where it is asked.
 * Each call overwrites the result of the one before.
 */
export function saturationTable(id: FluidId): (temperature: number) => Saturation {
  const { minTemperature, criticalTemperature, criticalDensity, criticalPressure } = CATALOGUE[id];
  const [pressure, liquid, vapour] = [0, 1, 2].map(() => new Float64Array(ROWS + 1));
  const result = { temperature: 0, pressure: 0, liquidDensity: 0, vapourDensity: 0 };
  function fill(row: number): void {
    const found = saturationAt(id, Math.max(minTemperature, criticalTemperature * (1 - (row / ROWS) ** 2)));
    pressure[row] = found?.pressure ?? criticalPressure;
    liquid[row] = found?.liquidDensity ?? criticalDensity;
    vapour[row] = found?.vapourDensity ?? criticalDensity;
  }
  return (temperature) => {
    const place = ROWS * Math.sqrt(Math.max(0, 1 - temperature / criticalTemperature));
    const row = place | 0;
    if (liquid[row] === 0) fill(row);
    if (liquid[row + 1] === 0) fill(row + 1);
    const share = place - row;
    result.temperature = temperature;
    result.pressure = pressure[row] + share * (pressure[row + 1] - pressure[row]);
    result.liquidDensity = liquid[row] + share * (liquid[row + 1] - liquid[row]);
    result.vapourDensity = vapour[row] + share * (vapour[row + 1] - vapour[row]);
    return result;
  };
}
