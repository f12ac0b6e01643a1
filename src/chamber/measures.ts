import { formatQuantity, prefixed } from '../physics/format';
import { fieldMeasure } from '../scenario/measures';
import { type Measure, siUnit, type UnitChoice } from '../scenario/units';
import type { Point } from './chamber';
import type { Line } from './recording/history';
import type { ChamberProblem } from './scenario';

type Size = { width: number; height: number };

/** For shares, from 0 to 1, of a `length` (m) in a chamber of this `width`. */
export function lengthMeasure(
  label: string,
  symbol: string,
  length: number,
  width: number,
  { units }: UnitChoice,
): Measure {
  if (units === 'paper')
    return { label: `${label} ${symbol}/X`.trim(), unit: { symbol: '', factor: width / length, offset: 0 } };
  const unit = prefixed(length, 'm');
  return {
    label: label || symbol,
    unit: { symbol: unit.symbol, factor: unit.factor / length, offset: 0, prefix: unit.factor },
  };
}

/** For places along a line, from 0 at its end A to 1 at its end B. */
export function lineMeasure(
  { scenario }: ChamberProblem,
  [[x0, y0], [x1, y1]]: Line,
  choice: UnitChoice,
): Measure {
  const { width, height } = scenario.chamber;
  // A link may bring a line of no length.
  const length = Math.hypot((x1 - x0) * width, (y1 - y0) * height) || width;
  return lengthMeasure('From A', 's', length, width, choice);
}

/** For heat through a wall, in W per metre of depth, up to `size`. */
export function wallHeatMeasure(problem: ChamberProblem, size: number, choice: UnitChoice): Measure {
  if (choice.units === 'si') return { label: 'Heat', unit: siUnit(size, 'W/m') };
  const { label, unit } = fieldMeasure(problem, 'heatFlux', size, choice);
  return {
    label: label.replace('q', 'Heat').replace(')', ' X)'),
    unit: { ...unit, factor: unit.factor * problem.scenario.chamber.width },
  };
}

export function placeText([x, y]: Point, { width, height }: Size): string {
  return `x = ${formatQuantity(x * width, 'm')}, y = ${formatQuantity(y * height, 'm')}`;
}

/** Beyond these shapes (width over height) a chamber is too thin to show what happens across it. */
const [WIDEST, TALLEST] = [6, 1 / 4];

/** The round factor by which to draw a thin chamber's short side longer than it is; 1 for any other. */
export function stretchOf({ width, height }: Size): number {
  const needed = Math.max(width / height / WIDEST, (TALLEST * height) / width);
  if (needed <= 1) return 1;
  const decade = 10 ** Math.floor(Math.log10(needed));
  return decade * [1, 2, 5, 10].find((multiple) => multiple * decade >= needed * (1 - 1e-9))!;
}
