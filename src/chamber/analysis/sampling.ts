import type { Range } from '../../physics/numbers';
import { type Trace, withEnvelope } from '../../physics/trace';
import type { Point } from '../chamber';
import type { FieldFrame, Line, Samples } from '../recording/history';

/** Values at the centres of equal cells, left to right and bottom row first. */
export type Lattice = Pick<FieldFrame, 'cells' | 'rows' | 'values'>;

/** Where a share of a side lies among its cells' centres, counted from the first. Beyond the outermost it stays there. */
const among = (share: number, count: number): number => Math.max(0, Math.min(count - 1, share * count - 0.5));

/** The value at a point, linear between the four nearest centres. */
export function valueAt({ cells, rows, values }: Lattice, [x, y]: Point): number {
  const [across, up] = [among(x, cells), among(y, rows)];
  const [left, below] = [Math.floor(across), Math.floor(up)];
  const inRow = (row: number): number => {
    const value = values[row * cells + left];
    return value + (across - left) * (values[row * cells + Math.ceil(across)] - value);
  };
  return inRow(below) + (up - below) * (inRow(Math.ceil(up)) - inRow(below));
}

/** `valueAt` the middle of every pixel between these edges, row after row. */
export function sampleLattice(
  { cells, rows, values }: Lattice,
  x: Float64Array,
  y: Float64Array,
): Float32Array {
  const [columns, lines] = [x.length - 1, y.length - 1];
  const pixels = new Float32Array(columns * lines);
  const [lefts, weights] = [new Int32Array(columns), new Float64Array(columns)];
  for (let i = 0; i < columns; i++) {
    const across = among((x[i] + x[i + 1]) / 2, cells);
    lefts[i] = Math.floor(across);
    weights[i] = across - lefts[i];
  }
  // The spare place at the end has no weight.
  const row = new Float64Array(cells + 1);
  for (let line = 0; line < lines; line++) {
    const up = among((y[line] + y[line + 1]) / 2, rows);
    const [below, above, weight] = [Math.floor(up) * cells, Math.ceil(up) * cells, up % 1];
    for (let i = 0; i < cells; i++)
      row[i] = values[below + i] + weight * (values[above + i] - values[below + i]);
    for (let i = 0, at = line * columns; i < columns; i++, at++) {
      const left = row[lefts[i]];
      pixels[at] = left + weights[i] * (row[lefts[i] + 1] - left);
    }
  }
  return pixels;
}

/** A field along a line, against shares of its length: about one point for each cell that it crosses. */
export function profileAlong(lattice: Lattice, [[x0, y0], [x1, y1]]: Line): Trace {
  const crossed = Math.max(Math.abs(x1 - x0) * lattice.cells, Math.abs(y1 - y0) * lattice.rows);
  const count = Math.max(2, Math.round(crossed));
  const x = Float64Array.from({ length: count + 2 }, (_, i) => Math.max(0, Math.min(1, (i - 0.5) / count)));
  return { x, y: x.map((share) => valueAt(lattice, [x0 + share * (x1 - x0), y0 + share * (y1 - y0)])) };
}

/** What one place reads, as a band where it oscillates between the instants. */
export function traceAt(times: Float64Array, { places, values, low, high }: Samples, place: number): Trace {
  const column = (all: Samples['values']): Float64Array => times.map((_, i) => all[i * places + place]);
  return withEnvelope(times, column(values), column(low), column(high));
}

/** The first instant that is not before a time, or else the last. */
export function instantAt(times: Float64Array, time: number): number {
  let [from, to] = [0, times.length - 1];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (times[middle] < time) from = middle + 1;
    else to = middle;
  }
  return from;
}

/**
 * A line's history on a grid of pixels, row after row, from their edges in time (rising) and along the line (falling).
 * Where a pixel covers an oscillation it shows the extreme further from rest, so that no echo falls between pixels.
 */
export function sampleHistory(
  instants: Float64Array,
  { places, values, low, high }: Samples,
  times: Float64Array,
  shares: Float64Array,
): Float32Array {
  const [columns, lines] = [times.length - 1, shares.length - 1];
  const pixels = new Float32Array(columns * lines).fill(NaN);
  const column = new Float64Array(places + 1);
  const along = shares.subarray(1).map((share, i) => ((share + shares[i]) / 2) * (places - 1));
  for (let x = 0; x < columns && instants.length > 0; x++) {
    if (times[x] > instants[instants.length - 1] || times[x + 1] < instants[0]) continue;
    const [first, last] = [instantAt(instants, times[x]), instantAt(instants, times[x + 1])];
    if (low === values && first > 0 && last - first < 2) {
      // The instants follow the signal, and are further apart than the pixels.
      const middle = (times[x] + times[x + 1]) / 2;
      const next = instantAt(instants, middle);
      const back = Math.max(0, (instants[next] - middle) / (instants[next] - instants[next - 1]));
      for (let place = 0, at = next * places; place < places; place++, at++)
        column[place] = values[at] + back * (values[at - places] - values[at]);
    } else {
      column.fill(0);
      for (let i = first; i <= Math.max(first, last - 1); i++) {
        for (let place = 0, at = i * places; place < places; place++, at++) {
          const value = high[at] >= -low[at] ? high[at] : low[at];
          if (Math.abs(value) > Math.abs(column[place])) column[place] = value;
        }
      }
    }
    for (let y = 0; y < lines; y++) {
      const place = along[y] | 0;
      if (along[y] >= 0 && along[y] <= places - 1)
        pixels[y * columns + x] = column[place] + (along[y] - place) * (column[place + 1] - column[place]);
    }
  }
  return pixels;
}

export interface Difference extends Lattice {
  range: Range;
  /** The reference's root mean square. */
  norm: number;
  /** The L2 norm of the difference, over that of the reference. */
  relative: number;
}

/** One field less another on the same grid. */
export function differenceOf(own: Lattice, reference: Lattice): Difference {
  const values = new Float32Array(own.values.length);
  let [gap, norm, low, high] = [0, 0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const difference = own.values[i] - reference.values[i];
    values[i] = difference;
    gap += difference * difference;
    norm += reference.values[i] * reference.values[i];
    if (difference < low) low = difference;
    if (difference > high) high = difference;
  }
  return {
    cells: own.cells,
    rows: own.rows,
    values,
    range: [low, high],
    norm: Math.sqrt(norm / values.length),
    relative: Math.sqrt(gap / norm),
  };
}

/** The size that all but a fiftieth of the gaps between two histories of one line stay within, at the instants of both. */
export function usualGap(
  times: Float64Array,
  own: Samples,
  referenceTimes: Float64Array,
  reference: Samples,
): number {
  if (own.places !== reference.places) return 0;
  const { places } = own;
  const gaps: number[] = [];
  const stride = Math.ceil(times.length / 64);
  for (let i = times.length - 1; i >= 0 && referenceTimes.length > 0; i -= stride) {
    const other = instantAt(referenceTimes, times[i] * (1 - 1e-9));
    if (Math.abs(referenceTimes[other] - times[i]) > 1e-3 * times[i]) continue;
    for (let place = 0; place < places; place++)
      gaps.push(Math.abs(own.values[i * places + place] - reference.values[other * places + place]));
  }
  return Float64Array.from(gaps).sort()[Math.floor(0.98 * gaps.length)] || 0;
}
