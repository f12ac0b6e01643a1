import type { Projection } from '../projection';
import type { Series } from '../spec';
import type { Style } from '../theme';

/** Canvas paths misbehave at huge coordinates, as in a blow-up. */
const FAR = 1e5;

/** A line may stray this far (px) from a point that it leaves out. */
const TOLERANCE = 0.05;

/** A line without the points that lie on the way between others. Each would cost as much to draw as a corner. */
function straightened(pixels: number[]): number[] {
  const kept = pixels.slice(0, 2);
  // The slopes from the last point kept that pass close enough to all points since.
  let least = -Infinity;
  let most = Infinity;
  for (let i = 2; i < pixels.length; i += 2) {
    const x = kept[kept.length - 2];
    const y = kept[kept.length - 1];
    const run = pixels[i] - x;
    least = Math.max(least, (pixels[i + 1] - y - TOLERANCE) / run);
    most = Math.min(most, (pixels[i + 1] - y + TOLERANCE) / run);
    const slope = (pixels[i + 3] - y) / (pixels[i + 2] - x);
    if (run > 0 && pixels[i + 2] > pixels[i] && slope >= least && slope <= most) continue;
    kept.push(pixels[i], pixels[i + 1]);
    least = -Infinity;
    most = Infinity;
  }
  return kept;
}

/**
 * The pixels of a curve as x, y, x, y, …, with NaN at gaps. Of the points within one pixel column only the first,
 * the extremes and the last are kept, which draws the same line.
 */
export function pixelsOf(x: ArrayLike<number>, y: ArrayLike<number>, projection: Projection): number[] {
  const pixels: number[] = [];
  const clamp = (pixel: number): number => Math.max(-FAR, Math.min(FAR, pixel));
  const column = (pixel: number): number => Math.max(-1, Math.min(projection.width + 1, Math.floor(pixel)));
  for (let i = 0; i < x.length;) {
    const first = projection.x.toPixel(x[i]);
    const start = projection.y.toPixel(y[i++]);
    if (!Number.isFinite(first + start)) {
      pixels.push(NaN, NaN);
      continue;
    }
    let [last, end, top, bottom] = [first, start, start, start];
    for (const own = column(first); i < x.length; i++) {
      const px = projection.x.toPixel(x[i]);
      const py = projection.y.toPixel(y[i]);
      if (column(px) !== own || !Number.isFinite(py)) break;
      last = px;
      end = py;
      top = Math.min(top, py);
      bottom = Math.max(bottom, py);
    }
    pixels.push(clamp(first), clamp(start));
    const isInside = first >= 0 && first <= projection.width;
    if (isInside && top < Math.min(start, end)) pixels.push(first, clamp(top));
    if (isInside && bottom > Math.max(start, end)) pixels.push(last, clamp(bottom));
    if (last !== first || end !== start) pixels.push(clamp(last), clamp(end));
  }
  return straightened(pixels);
}

/** A band that is no deeper than this (px) is a line. */
const SHALLOW = 0.5;

/**
 * A band that opens only for moments, as at the tips of spikes, is all covered by its own two edges. So it becomes one line
 * through both, which looks the same and is a third of the work to draw. Any other series stays as it is.
 */
export function withoutThinBand(series: Series, projection: Projection, lineWidth: number): Series {
  const { x, y, low } = series;
  if (!low || (series.line ?? 'solid') !== 'solid') return series;
  const [across, up] = [new Float64Array(2 * x.length), new Float64Array(2 * x.length)];
  let count = 0;
  for (let i = 0, closed = 0; i < x.length; i++) {
    const isOpen = projection.y.toPixel(low[i]) - projection.y.toPixel(y[i]) > SHALLOW;
    if (!isOpen) closed = i;
    else {
      const next = x[Math.min(i + 1, x.length - 1)];
      if (!(Math.abs(projection.x.toPixel(next) - projection.x.toPixel(x[closed])) <= 2 * lineWidth))
        return series;
      across[count] = x[i];
      up[count++] = low[i];
    }
    across[count] = x[i];
    up[count++] = y[i];
  }
  return { ...series, x: across.subarray(0, count), y: up.subarray(0, count), low: undefined };
}

/** A curve's pixels from its other end. */
export function reversed(pixels: number[]): number[] {
  return pixels.map((_, i) => pixels[pixels.length - 2 - i + 2 * (i % 2)]);
}

/** Each shape has its own place within the spacing, so that the markers of coinciding curves do not cover each other. */
const PHASES: Record<NonNullable<Style['marker']>, number> = {
  diamond: 0,
  'diamond-open': 0.5,
  circle: 0.125,
  'triangle-up': 0.375,
  square: 0.625,
  'circle-open': 0.5,
  'square-open': 0.75,
  'triangle-down-open': 0.25,
};

/** The points that carry a series' marker: all of a few, else one every so many pixels. */
export function markedPoints(
  { x, line, marker }: Series,
  projection: Projection,
  fontSize: number,
): number[] {
  if (!marker) return [];
  const spacing = fontSize * (line === 'none' ? 1.5 : marker.startsWith('diamond') ? 4 : 8);
  const chosen: number[] = [];
  let last = line === 'none' ? NaN : -1;
  for (let i = 0; i < x.length; i++) {
    const pixel = projection.x.toPixel(x[i]);
    const slot = Math.floor(pixel / spacing - PHASES[marker]);
    if (!(pixel >= -1 && pixel <= projection.width + 1) || (slot === last && x.length > 24)) continue;
    chosen.push(i);
    last = slot;
  }
  return chosen;
}
