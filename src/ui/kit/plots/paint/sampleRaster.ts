import type { Projection } from '../projection';
import type { Raster } from '../spec';

/** The raster's values on a grid of `columns` by `rows` over the plot area, with the edges of that grid. */
export function sampleRaster(
  raster: Raster,
  { x, y, width, height }: Projection,
  columns: number,
  rows: number,
): { x: Float64Array; y: Float64Array; values: Float32Array | Float64Array } {
  const across = new Float64Array(columns + 1).map((_, i) => x.toValue((i * width) / columns));
  const down = new Float64Array(rows + 1).map((_, i) => y.toValue((i * height) / rows));
  return { x: across, y: down, values: raster.sample(across, down) };
}
