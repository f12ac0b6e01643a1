// Compression warms all the fluid alike, and soon by far more than a plume differs from its surroundings.
// So the colours of a buoyant flow show the temperature less its mean at that instant.
import type { Lattice } from '../../../chamber/analysis/sampling';
import { signalsOf } from '../../../chamber/chamber';
import { meanOf } from '../../../chamber/recording/film';
import type { ChamberHistory, Extent, Samples } from '../../../chamber/recording/history';
import type { ChamberProblem } from '../../../chamber/scenario';
import type { Range } from '../../../physics/numbers';
import type { UnitChoice } from '../../../scenario/units';
import type { ChamberRun } from '../../../state/chamber/results';
import { roundRange } from '../../kit/plots/axes';
import { clippedEnds, type FieldScale, fieldScaleOf } from '../../kit/results/fieldScale';
import { isBuoyant } from './earthAndOrbit';

const shifted = new WeakMap<Lattice, Lattice>();

export function lessMean(lattice: Lattice): Lattice {
  if (!shifted.has(lattice)) {
    const { cells, rows, values } = lattice;
    const mean = meanOf(values);
    shifted.set(lattice, { cells, rows, values: values.map((value) => value - mean) });
  }
  return shifted.get(lattice)!;
}

/** The same along the line, at the instants alone. */
export function lineLessMean({ along, meanTemperature }: ChamberHistory): Samples {
  const { places, values } = along.temperature;
  const less = values.map((value, i) => value - meanTemperature[Math.floor(i / places)]);
  return { places, values: less, low: less, high: less };
}

/** Where nothing cools the fluid there are only warm plumes, which glow best on a dark ground. */
function onlyHeats({ chamber }: ChamberProblem): boolean {
  return signalsOf(chamber).every(
    ({ holds, integral, peak }) => holds === 'flux' && (peak === 0 || integral(chamber.duration) > 0),
  );
}

/** The colours for the temperature less its mean, if these runs are to be shown so. */
export function coloursAboveMean(
  runs: ChamberRun[],
  fullRange: boolean,
  choice: UnitChoice,
): Omit<FieldScale, 'axis'> | undefined {
  const run = runs.find(isBuoyant);
  if (!run || choice.absolute) return undefined;
  const { problem, history } = run;
  // Δρ = −ρ β (T − ⟨T⟩)
  const slope = -problem.fluid.density * problem.fluid.expansion;
  const rangeOf = (part: keyof Extent): Range =>
    history.ranges.density[part].map((value) => value / slope).sort((a, b) => a - b) as Range;
  const [all, bulk] = [rangeOf('full'), rangeOf('bulk')];
  if (!(bulk[1] > bulk[0] && Number.isFinite(all[1] - all[0]))) return undefined;
  const limits = { all, colours: fullRange ? all : bulk, profile: all };
  const {
    field,
    label,
    unit,
    colours: diverging,
  } = fieldScaleOf(problem, 'temperature', limits, true, choice);
  const range = roundRange(limits.colours);
  const colours = onlyHeats(problem)
    ? { range, diverging: false, clipped: clippedEnds(all, range) }
    : diverging;
  return {
    field,
    label: label.replace('ΔT', choice.units === 'si' ? 'T − mean' : '(T − mean)'),
    unit,
    colours,
    all,
  };
}
