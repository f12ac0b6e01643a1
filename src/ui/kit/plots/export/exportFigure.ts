import type { Range } from '../../../../physics/numbers';
import type { FigureSpec } from '../spec';
import type { Theme } from '../theme';

const SIZE = { width: 928, height: 470 };
/** A box takes only as much of it as its shape needs. */
const BOX_SIZE = { ...SIZE, height: 840 };
/** A PNG is then up to 1,920 pixels wide. */
const PNG_SCALE = 2;

/** The whole figure as a file, pixels of the heatmap included. `caption` goes under the title, `footnotes` at the bottom. */
export async function figureImage(
  spec: FigureSpec,
  zoom: Record<string, Range | undefined>,
  time: number,
  caption: string,
  footnotes: string[],
  theme: Theme,
  format: 'png' | 'svg',
): Promise<Blob> {
  const [{ drawFigure }, { imageOf }] = await Promise.all([import('./svgFigure'), import('./svg')]);
  const { svg, width, height } = drawFigure(spec, {
    size: spec.box ? BOX_SIZE : SIZE,
    theme,
    zoom,
    caption,
    footnotes,
    time,
  });
  if (format === 'svg') return new Blob([svg], { type: 'image/svg+xml' });
  const canvas = new OffscreenCanvas(PNG_SCALE * width, PNG_SCALE * height);
  canvas.getContext('2d')!.drawImage(await imageOf(svg), 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** The figure as an interactive page that needs no other file. */
export async function figurePage(
  spec: FigureSpec,
  zoom: Record<string, Range | undefined>,
  time: number,
  caption: string,
  footnotes: string[],
  theme: Theme,
): Promise<Blob> {
  const [{ plotlyFigure }, { pageOf }, { drawingOf }, library] = await Promise.all([
    import('./plotlyFigure'),
    import('./page'),
    import('./svgCurves'),
    import('./plotlyLibrary').then(({ fetchPlotly }) => fetchPlotly()),
  ]);
  const figure = plotlyFigure(spec, zoom, time, theme, spec.draw && ((area) => drawingOf(spec, area, theme)));
  const page = pageOf(figure, { ...spec, caption, footnotes }, library);
  return new Blob([page], { type: 'text/html' });
}
