import type { Projection, Scale } from '../projection';
import type { Raster } from '../spec';

/** The pixels of the plot area that a raster covers: all, unless it has a grid that ends within it. */
export function rasterArea(
  { grid }: Raster,
  { x, y, width, height }: Projection,
): { left: number; top: number; width: number; height: number } {
  if (!grid) return { left: 0, top: 0, width, height };
  const ends = ({ axis, toPixel }: Scale, size: number): number[] =>
    axis.range!.map((end) => Math.max(0, Math.min(size, toPixel(end))));
  const [[left, right], [bottom, top]] = [ends(x, width), ends(y, height)];
  return { left, top, width: right - left, height: bottom - top };
}

/** The raster's values on a grid of `columns` by `rows` over its area, with the edges of that grid. */
export function sampleRaster(
  raster: Raster,
  projection: Projection,
  columns: number,
  rows: number,
): { x: Float64Array; y: Float64Array; values: Float32Array | Float64Array } {
  const { left, top, width, height } = rasterArea(raster, projection);
  const x = new Float64Array(columns + 1).map((_, i) => projection.x.toValue(left + (i * width) / columns));
  const y = new Float64Array(rows + 1).map((_, i) => projection.y.toValue(top + (i * height) / rows));
  return { x, y, values: raster.sample(x, y) };
}

/** The browser blends colours, not values, which shows if it magnifies fewer samples than this. */
const SMOOTH = 200;

/** How many samples to take along an axis of a grid: an odd number for each cell in view, so that one has the cell's own value. */
export function samplesAlong({ axis, range }: Scale, cells: number): number {
  const [low, high] = axis.range!;
  const inView = (cells * (Math.min(high, range[1]) - Math.max(low, range[0]))) / (high - low);
  return inView > 0 ? Math.round(inView * (Math.ceil(SMOOTH / inView) | 1)) : 1;
}
