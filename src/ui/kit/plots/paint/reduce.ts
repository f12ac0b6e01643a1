import type { Projection } from '../projection';
import type { Series } from '../spec';

/** Canvas paths misbehave at huge coordinates, as in a blow-up. */
const FAR = 1e5;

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
  return pixels;
}

/** The points that carry a series' marker: all of a few, else one every so many pixels. */
export function markedPoints(
  { x, line, marker }: Series,
  projection: Projection,
  fontSize: number,
): number[] {
  if (!marker) return [];
  const isDense = line === 'none' || marker.startsWith('diamond');
  const spacing = fontSize * (x.length <= 24 ? 0 : isDense ? 1.5 : 7);
  const chosen: number[] = [];
  let last = isDense || spacing === 0 ? -Infinity : -spacing / 2;
  for (let i = 0; i < x.length; i++) {
    const pixel = projection.x.toPixel(x[i]);
    if (!(pixel >= -1 && pixel <= projection.width + 1) || Math.abs(pixel - last) < spacing) continue;
    chosen.push(i);
    last = pixel;
  }
  return chosen;
}
