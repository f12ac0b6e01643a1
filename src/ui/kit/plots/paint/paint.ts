import { useAppearance } from '../../../../state/app/appearance';
import { colourise } from '../colours';
import { type Projection, viewportOf } from '../projection';
import type { FigureSpec, Mark, Raster, Series } from '../spec';
import type { Theme } from '../theme';
import { Labeller } from './paintLabels';
import { paintSeries } from './paintSeries';
import { sampleRaster, samplesAlong } from './sampleRaster';

/** Sizes a canvas to the screen's pixels and clears it. Drawing is then in CSS pixels. */
export function freshContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  pixelRatio: number,
): CanvasRenderingContext2D {
  const [across, down] = [
    Math.max(1, Math.round(width * pixelRatio)),
    Math.max(1, Math.round(height * pixelRatio)),
  ];
  // Chromium prints `clearRect` as white, which hides the heatmap below. Setting the width clears too, but slowly.
  const { printing } = useAppearance.getState();
  if (printing || canvas.width !== across) canvas.width = across;
  if (canvas.height !== down) canvas.height = down;
  const context = canvas.getContext('2d')!;
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  if (!printing) context.clearRect(0, 0, width, height);
  return context;
}

const images = new WeakMap<HTMLCanvasElement, ImageData>();

export function paintRaster(
  canvas: HTMLCanvasElement,
  raster: Raster,
  projection: Projection,
  pixelRatio: number,
): void {
  const { grid } = raster;
  const context = grid
    ? freshContext(canvas, samplesAlong(projection.x, grid.cells), samplesAlong(projection.y, grid.rows), 1)
    : freshContext(canvas, projection.width, projection.height, pixelRatio);
  const { width, height } = canvas;
  let image = images.get(canvas);
  if (image?.width !== width || image.height !== height)
    images.set(canvas, (image = new ImageData(width, height)));
  colourise(sampleRaster(raster, projection, width, height).values, raster.scale, image);
  context.putImageData(image, 0, 0);
}

export function paintCurves(
  canvas: HTMLCanvasElement,
  series: Series[],
  marks: Mark[],
  overRaster: boolean,
  projection: Projection,
  theme: Theme,
  draw?: FigureSpec['draw'],
): void {
  // Even an empty canvas would be blended into every frame.
  const isEmpty = series.length + marks.length === 0 && !draw;
  if (isEmpty && canvas.style.opacity) return;
  canvas.style.opacity = isEmpty ? '0' : '';
  const context = freshContext(canvas, projection.width, projection.height, theme.pixelRatio);
  draw?.(context, viewportOf(projection), theme);
  const labeller = new Labeller(context, projection, theme);
  paintSeries(context, series, projection, theme);
  labeller.marks(marks, overRaster);
  if (projection.y.axis.reportsOverflow) labeller.overflows(series);
  labeller.tags(series);
}
