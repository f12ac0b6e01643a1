// The last period of a run that a wire drives with a sine. By then the sound has settled, and repeats itself.
import { cellIndex } from '../chamber';
import type { ChamberHistory } from '../recording/history';
import type { ChamberProblem } from '../scenario';
import { type Curve, curveAt, firstReaching, valueOn } from './curves';
import { type LayerField, penetrationDepth, rottSwing } from './rott';

/** A period is looked at in so many equal parts. */
const PARTS = 96;

/** The frequency (Hz) of the first wire; NaN unless it is a sine. */
export function driveFrequency({ scenario }: ChamberProblem): number {
  const signal = scenario.chamber.heaters.at(0)?.signal;
  return signal?.kind === 'sine' ? signal.frequency : NaN;
}

/** A curve over the last period, both ends included. */
function lastPeriod(problem: ChamberProblem, curve: Curve): Float64Array {
  const [end, period] = [curve.x.at(-1) ?? NaN, 1 / driveFrequency(problem)];
  return Float64Array.from({ length: PARTS + 1 }, (_, i) => valueOn(curve, end - period * (1 - i / PARTS)));
}

/** The root mean square about the mean, once what is left of the start's slow drift has been taken out. */
function deviation(period: Float64Array): number {
  const level = period.slice(1).map((value, i) => value - ((period[PARTS] - period[0]) * i) / PARTS);
  const mean = level.reduce((sum, value) => sum + value) / PARTS;
  return Math.hypot(...level.map((value) => value - mean)) / Math.sqrt(PARTS);
}

/** How far a field swings, over its swing in the middle of the gap, against the distance (m) from the floor. */
export interface Layer {
  /** At the cells, up to the middle. */
  computed: Curve;
  rott: Curve;
  /** √(2D/ω), in m. */
  depth: number;
  /** Where the computed swing reaches what it is one penetration depth from a lone wall, |1 − exp(−1 − i)|. */
  measuredDepth: number;
}

/** Undefined unless a sine drives the run, and its line goes straight up from the floor to the ceiling. */
export function layerOf(
  problem: ChamberProblem,
  history: ChamberHistory,
  field: LayerField,
): Layer | undefined {
  const { times, line, along } = history;
  const [[x0, y0], [x1, y1]] = line;
  const { places } = along[field];
  const depth = penetrationDepth(problem.fluid, field, driveFrequency(problem));
  if (!(depth > 0) || x0 !== x1 || y0 !== 0 || y1 !== 1 || places !== problem.chamber.rows) return undefined;
  const gap = problem.scenario.chamber.height;
  const heights = Float64Array.from(
    { length: Math.ceil(places / 2) },
    (_, row) => ((row + 0.5) * gap) / places,
  );
  const swings = heights.map((_, row) => {
    const curve = curveAt(times, along[field], row);
    if (field === 'temperature') return deviation(lastPeriod(problem, curve));
    // The line keeps the speed alone. Its square has no kinks.
    const squares = lastPeriod(problem, { x: times, y: curve.y.map((speed) => speed * speed) });
    return Math.sqrt(squares.slice(1).reduce((sum, square) => sum + square) / PARTS);
  });
  const computed = { x: heights, y: swings.map((swing) => swing / swings.at(-1)!) };
  const fine = Float64Array.from({ length: PARTS + 1 }, (_, i) => (gap * i) / (2 * PARTS));
  const middle = rottSwing(depth, gap, gap / 2);
  return {
    computed,
    rott: { x: fine, y: fine.map((height) => rottSwing(depth, gap, height) / middle) },
    depth,
    measuredDepth: firstReaching(computed, rottSwing(1, 100, 1)),
  };
}

/** One parcel of fluid over a period. */
export interface Loop {
  /** The height (m) above the floor of the cell that it rests in. */
  height: number;
  /** ΔV/V */
  volume: Float64Array;
  /** Pa */
  pressure: Float64Array;
  /** −∮ p dV/V, the work done on it in a period, in J/m³. */
  work: number;
  /** The angle (rad) by which its greatest compression lags behind the greatest pressure. */
  lag: number;
}

/**
 * The volume and the pressure of the parcel that rests at a probe. A parcel's change is the probe's, plus its displacement
 * times the gradient at rest. The fluid at rest is uniform, so in the linear model the two are the same.
 */
export function parcelAt(
  { fluid }: ChamberProblem,
  { times, probes }: ChamberHistory,
  probe: number,
): Record<'volume' | 'pressure', Curve> {
  const { y: density } = curveAt(times, probes.density, probe);
  return {
    volume: { x: times, y: density.map((change) => -change / fluid.density) },
    pressure: curveAt(times, probes.pressure, probe),
  };
}

export function loopOf(problem: ChamberProblem, history: ChamberHistory, probe: number): Loop {
  const { scenario, chamber } = problem;
  const parcel = parcelAt(problem, history, probe);
  const [volume, pressure] = [parcel.volume, parcel.pressure].map((curve) => lastPeriod(problem, curve));
  let work = 0;
  for (let i = 0; i <= PARTS; i++) {
    const next = (i + 1) % (PARTS + 1);
    work -= ((pressure[i] + pressure[next]) / 2) * (volume[next] - volume[i]);
  }
  const row = Math.floor(cellIndex(chamber, scenario.probes[probe] ?? [NaN, NaN]) / chamber.cells);
  return {
    height: ((row + 0.5) * scenario.chamber.height) / chamber.rows,
    volume,
    pressure,
    work,
    lag: Math.asin(work / (2 * Math.PI * deviation(volume) * deviation(pressure))),
  };
}
