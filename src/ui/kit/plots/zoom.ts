import type { Range } from '../../../physics/numbers';
import { setZoom } from '../../../state/app/display';
import type { Projection, Scale } from './projection';

/** Narrower than this share of the values themselves, an axis runs out of digits. */
const FINEST = 1e-12;

export function isZoomed({ x, y }: Projection): boolean {
  return x.range !== x.whole || y.range !== y.whole;
}

export function resetZoom({ x, y }: Projection): void {
  setZoom({ [x.zoomKey]: undefined, [y.zoomKey]: undefined });
}

export function applyZoom(ranges: Record<string, Range>): void {
  const usable = ([low, high]: Range): boolean =>
    Number.isFinite(high - low) && high - low > FINEST * Math.abs(high);
  setZoom(Object.fromEntries(Object.entries(ranges).filter(([, range]) => usable(range))));
}

/** Shows what now lies between two pixels, slid back within bounds if need be. */
function showPixels({ axis, whole, zoomKey, toPixel, toValue }: Scale, from: number, to: number): void {
  const [first, last] = whole.map(toPixel);
  if (to - from >= last - first - 0.5) return setZoom({ [zoomKey]: undefined });
  const slide = axis.bounded ? Math.max(0, first - from) - Math.max(0, to - last) : 0;
  applyZoom({ [zoomKey]: [toValue(from + slide), toValue(to + slide)] });
}

/** Magnifies the horizontal axis around a value, or around its middle. A box is magnified both ways. */
export function zoomBy({ x, y, width, height, border }: Projection, factor: number, around?: number): void {
  const centre = around === undefined ? width / 2 : x.toPixel(around);
  showPixels(x, centre - width / 2 / factor, centre + width / 2 / factor);
  if (border === undefined) return;
  const upward: Scale = {
    ...y,
    toPixel: (value) => height - y.toPixel(value),
    toValue: (pixel) => y.toValue(height - pixel),
  };
  showPixels(upward, (height - height / factor) / 2, (height + height / factor) / 2);
}

export function panBy({ x, width }: Projection, share: number): void {
  showPixels(x, share * width, (1 + share) * width);
}
