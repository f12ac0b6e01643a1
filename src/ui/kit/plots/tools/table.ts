import { toShown } from '../../../../scenario/units';
import { axisTitle } from '../axes';
import { sampleRaster } from '../paint/sampleRaster';
import type { Projection } from '../projection';
import type { Raster, Series } from '../spec';

export interface Table {
  caption: string;
  headers: string[];
  rows: number[][];
}

const MOST_ROWS = 60;

/** What is in view of a raster, on a coarse grid. */
export function rasterTable(raster: Raster, projection: Projection): Table {
  const [columns, rows] = [24, 7];
  const { x, y, values } = sampleRaster(raster, projection, columns, rows);
  const centre = (edges: Float64Array, i: number, key: 'x' | 'y'): number =>
    toShown((edges[i] + edges[i + 1]) / 2, projection[key].axis.unit);
  const upward = Array.from({ length: rows }, (_, i) => rows - 1 - i);
  return {
    caption: `${axisTitle(raster)}, with ${axisTitle(projection.y.axis)} across`,
    headers: [axisTitle(projection.x.axis), ...upward.map((row) => centre(y, row, 'y').toPrecision(4))],
    rows: Array.from({ length: columns }, (_, column) => [
      centre(x, column, 'x'),
      ...upward.map((row) => toShown(values[row * columns + column], raster.unit)),
    ]),
  };
}

function polarTable(caption: string, x: Series['x'], y: Series['y'], centre: number, title: string): Table {
  const stride = Math.ceil(x.length / MOST_ROWS);
  const rows = Array.from(x, (across, i) => [
    ((Math.atan2(y[i], across) * 180) / Math.PI + 360) % 360,
    centre + Math.hypot(across, y[i]),
  ]);
  return {
    caption,
    headers: ['Direction (°)', title],
    rows: rows.filter(([, value], i) => i % stride === 0 && Number.isFinite(value)),
  };
}

/** What is in view of a series, thinned evenly to a readable length. */
export function seriesTable({ name, x, y, low }: Series, projection: Projection): Table {
  const { radial } = projection.x.axis;
  if (radial) return polarTable(name, x, y, radial.centre, axisTitle(projection.x.axis));
  const [from, to] = projection.x.range;
  const slack = 1e-9 * (to - from);
  const inView = Array.from(x, (_, i) => i).filter(
    (i) => x[i] >= from - slack && x[i] <= to + slack && Number.isFinite(y[i]),
  );
  const stride = Math.ceil(inView.length / MOST_ROWS);
  const title = axisTitle(projection.y.axis);
  return {
    caption: name,
    headers: [axisTitle(projection.x.axis), ...(low ? [`${title}, least`, `${title}, greatest`] : [title])],
    rows: inView
      .filter((_, n) => n % stride === 0 || n === inView.length - 1)
      .map((i) => [
        toShown(x[i], projection.x.axis.unit),
        ...(low ? [low[i], y[i]] : [y[i]]).map((value) => toShown(value, projection.y.axis.unit)),
      ]),
  };
}
