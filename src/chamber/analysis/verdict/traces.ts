import type { Chamber } from '../../chamber';
import { LEAST_PRESSURE, rms } from './comparison';
import { restriction } from './restriction';

/** A run at uniform pressure, as its temperatures at some instants. The pressure goes with their mean. */
export interface Trace {
  chamber: Chamber;
  fields: Float64Array[];
}

/** Each is the largest L2 gap over the largest L2 norm. The pattern is the temperature less its mean. */
export type Gaps = Record<'temperature' | 'pressure' | 'pattern', number>;

const meanOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value) / values.length;

/** Between two runs at the same instants, on the cells of the second, whose grid is no finer. */
export function* fieldGaps(fine: Trace, coarse: Trace): Generator<void, Gaps> {
  const restrict = restriction(fine.chamber, coarse.chamber);
  const [gap, norm] = [0, 0].map((): Gaps => ({ temperature: 0, pressure: 0, pattern: 0 }));
  const widen = (largest: Gaps, values: Float64Array): void => {
    const mean = meanOf(values);
    largest.temperature = Math.max(largest.temperature, rms(values));
    largest.pressure = Math.max(largest.pressure, Math.abs(mean));
    largest.pattern = Math.max(largest.pattern, rms(values.map((value) => value - mean)));
  };
  for (const [instant, field] of coarse.fields.entries()) {
    const reference = restrict(fine.fields[instant]);
    widen(norm, reference);
    widen(
      gap,
      reference.map((value, i) => value - field[i]),
    );
    yield;
  }
  const least = LEAST_PRESSURE * norm.temperature;
  return {
    temperature: gap.temperature / norm.temperature,
    pressure: fine.chamber.B === 0 ? 0 : gap.pressure / Math.max(norm.pressure, least),
    pattern: gap.pattern / Math.max(norm.pattern, 1e-6 * least),
  };
}

/** The same for the mean temperature at each height, over the width and the run. Where the plumes stand does not change that. */
export function meansGap(fine: Trace, coarse: Trace): number {
  const { cells, rows } = coarse.chamber;
  const [reference, profile] = [fine, coarse].map(({ chamber, fields }) => {
    const sum = fields[0].map((_, i) => fields.reduce((total, field) => total + field[i], 0));
    const onCoarse = restriction(chamber, coarse.chamber)(sum);
    return Float64Array.from({ length: rows }, (_, row) =>
      meanOf(onCoarse.subarray(row * cells, (row + 1) * cells)),
    );
  });
  return rms(profile, reference) / rms(reference);
}
