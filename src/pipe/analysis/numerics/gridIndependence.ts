import type { Range } from '../../../physics/numbers';
import { PRECURSOR, ROUNDING, withoutNoise } from '../../../physics/trace';
import { restValue } from '../../../scenario/measures';
import { type SchemeId, SCHEMES } from '../../../schemes/schemes';
import { Stepper } from '../../methods/stepper';
import type { Pipe } from '../../pipe';
import type { Problem } from '../../scenario';
import { affordableTime, departures, regrid, snapshotAt, stableCourant } from '../trial';

/** The paper's three grids. The last is the reference. */
export const GRIDS = [20, 50, 100];
/** Velocity and heat flux are set by the wall, so in the last cell they only tell how wide it is. */
export const REAR_FIELDS = ['temperature', 'density', 'pressure'] as const;
export type RearField = (typeof REAR_FIELDS)[number];
const MOST_SAMPLES = 25_000;
const CELL_STEPS = 5e7;

/** The last cell's fields over time, as changes from rest in SI units. */
export interface History extends Record<RearField | 'time', Float64Array> {
  /** The largest change in the first cell, as a yardstick. */
  front: Record<RearField, number>;
}

/** The largest gap from the finest grid. */
export interface Deviation {
  /** As a share of the value at rest. */
  ofAbsolute: number;
  /** As a share of the finest grid's largest change; NaN if that is only noise. */
  ofSignal: number;
  /** When it occurs, in s. */
  time: number;
}

export interface GridIndependence {
  scheme: SchemeId;
  histories: History[];
  /** For each grid but the finest. */
  deviations: Record<RearField, Deviation[]>;
  /** The finest grid's largest change. */
  peaks: Record<RearField, number>;
  /** The size below which a change is noise, as it is before sound arrives. */
  floors: Record<RearField, number>;
  /** The times (s) around the coarsest grid's largest gap in temperature. */
  closeUp: Range;
  notes: string[];
}

function* rearHistory(id: SchemeId, pipe: Pipe, interval: number): Generator<void, History> {
  const { step, duration, scales, cells } = pipe;
  const spacing = Math.max(1, Math.round(interval / step)) * step;
  const count = Math.floor(duration / spacing + 1e-6) + 1;
  const column = (): Float64Array => new Float64Array(count);
  const front = { temperature: 0, density: 0, pressure: 0 };
  const history = { time: column(), temperature: column(), density: column(), pressure: column(), front };
  const solver = new Stepper(SCHEMES[id], pipe);
  for (let n = 1; n < count; n++) {
    const snapshot = yield* snapshotAt(solver, n * spacing);
    history.time[n] = n * spacing * scales.time;
    for (const field of REAR_FIELDS) {
      history[field][n] = snapshot[field][cells - 1] * scales[field];
      front[field] = Math.max(front[field], Math.abs(snapshot[field][0] * scales[field]));
    }
    if (n % 50 === 0 || spacing > step) yield;
  }
  return history;
}

/** The gap between the two curves as they are drawn: straight from each step to the next. */
function deviationOf(
  coarse: History,
  fine: History,
  field: RearField,
  rest: number,
  peak: number,
): Deviation {
  const last = coarse.time.length - 1;
  let [gap, time] = [0, 0];
  for (let n = 1; fine.time[n] <= coarse.time[last]; n++) {
    const place = fine.time[n] / coarse.time[1];
    const i = Math.min(Math.floor(place), last - 1);
    const value = coarse[field][i] + (place - i) * (coarse[field][i + 1] - coarse[field][i]);
    const own = Math.abs(value - fine[field][n]);
    if (own > gap) [gap, time] = [own, fine.time[n]];
  }
  return { ofAbsolute: gap / rest, ofSignal: peak ? gap / peak : NaN, time };
}

export function* gridIndependenceOf(problem: Problem, scheme: SchemeId): Generator<void, GridIndependence> {
  const asked = problem.pipe;
  const courant = yield* stableCourant(asked, [scheme], GRIDS);
  const finest = regrid(asked, GRIDS.at(-1)!, courant);
  // Ten of the finest grid's steps are a whole number of steps on every grid.
  const common = 10 * finest.step;
  const time = Math.max(common, affordableTime(finest, CELL_STEPS));
  const isLong = time / finest.step > MOST_SAMPLES;
  const interval = isLong ? common * Math.ceil(time / common / 2000) : 0;
  const histories: History[] = [];
  for (const cells of GRIDS)
    histories.push(
      yield* rearHistory(scheme, { ...regrid(asked, cells, courant), duration: time }, interval),
    );

  const fine = histories.at(-1)!;
  const peaks = {} as GridIndependence['peaks'];
  const deviations = {} as GridIndependence['deviations'];
  const floors = {} as GridIndependence['floors'];
  for (const field of REAR_FIELDS)
    peaks[field] = fine[field].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const isReached = peaks.pressure >= PRECURSOR * fine.front.pressure;
  for (const field of REAR_FIELDS) {
    floors[field] = (isReached ? ROUNDING : PRECURSOR) * fine.front[field];
    const signal = withoutNoise(peaks[field], floors[field]);
    deviations[field] = histories
      .slice(0, -1)
      .map((coarse) => deviationOf(coarse, fine, field, restValue(problem, field), signal));
  }
  const notes = departures(asked, { courant, time });
  if (isLong) notes.push('Sampled at up to 2,000 times, so faster ripples are not shown.');
  const end = fine.time.at(-1)!;
  const span = Math.min(end, Math.max(asked.scales.time, 20 * histories[0].time[1]));
  const from = Math.max(0, Math.min(end - span, deviations.temperature[0].time - span / 3));
  return { scheme, histories, deviations, peaks, floors, closeUp: [from, from + span], notes };
}
