import { formatNumber, formatQuantity } from '../../physics/format';
import { heatingTime } from '../../physics/wallLayer';
import { SCHEME_IDS } from '../../schemes/schemes';
import type { ChamberMethodId, ChamberProblem } from '../scenario';
import type { ChamberAdvice } from './advice';
import { exactInstead, finerGrid } from './fixes';
import { type Axis, axisOf, extentOf, isPeriodic, sourcesOf } from './sources';

/** What it takes to follow a pulse's sound across the grid, and its heat in time. */
const CELLS_PER_PULSE = 8;
const STEPS_PER_PULSE = 4;

/** A pulse lasts this many of its own standard deviations, so a wire widens its ring like a pulse of so many radii. */
const PULSE_DEVIATIONS = 5.5;

export function pulseUnresolved(
  problem: ChamberProblem,
  methods: ChamberMethodId[],
): ChamberAdvice | undefined {
  if (!SCHEME_IDS.some((id) => methods.includes(id))) return undefined;
  const { chamber } = problem;
  const needs = { cells: 0, rows: 0, step: Infinity };
  for (const source of sourcesOf(chamber)) {
    const { signal } = source;
    if (signal.holds !== 'flux' || (signal.quietFrom === Infinity && !isPeriodic(signal))) continue;
    const span = heatingTime(signal, Infinity);
    needs.step = Math.min(needs.step, span / STEPS_PER_PULSE);
    // A fluid that does not expand makes no sound.
    if (chamber.B === 0) continue;
    const width = 'wire' in source ? Math.hypot(span, PULSE_DEVIATIONS * source.wire.radius) : span;
    const axes: Axis[] = 'wire' in source ? ['cells', 'rows'] : [axisOf(source.side)];
    for (const axis of axes)
      needs[axis] = Math.max(needs[axis], (CELLS_PER_PULSE * extentOf(chamber, axis)) / width);
  }
  const coarseness = Math.max(needs.cells / chamber.cells, needs.rows / chamber.rows);
  const isCoarse = coarseness > 1 + 1e-7;
  if (!isCoarse && chamber.step <= needs.step) return undefined;
  return {
    code: 'pulse-unresolved',
    level: 'banner',
    headline: 'The pulse is too short for this grid',
    message: isCoarse
      ? `The sound of a pulse spans only ${formatNumber(Math.min(7.9, CELLS_PER_PULSE / coarseness), 2)} cells, too few to follow its shape. Use a longer pulse or more cells.`
      : `A pulse lasts only ${formatNumber(Math.min(3.9, (STEPS_PER_PULSE * needs.step) / chamber.step), 2)} time steps, too few to be sure of its heat. Use a longer pulse or a shorter step.`,
    fix: finerGrid(problem, methods, needs) ?? exactInstead(problem),
  };
}

/** A wire whose radius is under half a cell puts most of its heat into one. */
export function wireUnresolved(
  problem: ChamberProblem,
  methods: ChamberMethodId[],
): ChamberAdvice | undefined {
  const { scenario, chamber } = problem;
  const cell = Math.max(chamber.dx, chamber.dy);
  const radius = Math.min(
    ...sourcesOf(chamber).map((source) => ('wire' in source ? source.wire.radius : Infinity)),
  );
  if (2 * radius >= cell * (1 - 1e-7)) return undefined;
  const metres = (scaled: number): string => formatQuantity(scaled * chamber.scales.length, 'm', 2);
  const wide = Number((cell * chamber.scales.length).toPrecision(2));
  const heaters = scenario.chamber.heaters.map((heater) => ({
    ...heater,
    radius: Math.max(heater.radius, wide),
  }));
  return {
    code: 'wire-unresolved',
    level: 'note',
    headline: 'A wire is thinner than a cell',
    message: `A wire’s radius is ${metres(radius)} and a cell measures ${metres(cell)}, so the cells there show their mean and not the wire’s own temperature.`,
    fix: finerGrid(problem, methods, { cells: 0.5 / radius, rows: (0.5 * chamber.height) / radius }) ?? {
      label: `Use a radius of ${formatQuantity(wide, 'm')}`,
      changes: { chamber: { ...scenario.chamber, heaters } },
    },
  };
}
