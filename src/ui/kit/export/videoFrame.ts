import type { Range } from '../../../physics/numbers';
import { type AnyRun, runName } from '../../../state/run/results';
import { exportedVerdict } from '../../../state/run/verdictText';
import { fitted, imageOf } from '../plots/export/svg';
import { drawFigure, type Picture } from '../plots/export/svgFigure';
import { paintCurves, paintRaster } from '../plots/paint/paint';
import { rasterArea } from '../plots/paint/sampleRaster';
import type { FigureSpec } from '../plots/spec';
import { type Theme, themeOf } from '../plots/theme';

/** A scene is laid out on this grid, and drawn `RATIO` times as large: 1920 by 1080. */
export const [WIDTH, HEIGHT, RATIO] = [1280, 720, 1.5];
export const VIDEO_SIZE = { width: WIDTH * RATIO, height: HEIGHT * RATIO };
/** The height of a line of small print. */
export const LINE = 21;

export const THEME: Theme = {
  ...themeOf({ dark: false, presenting: false, pixelRatio: RATIO }),
  fontSize: 17,
  lineWidth: 3,
  fontFamily: 'Inter, Arial, sans-serif',
};

export interface Scene {
  canvas: HTMLCanvasElement;
  /** Draws the picture for a time (s). */
  draw(time: number): void | Promise<void>;
}

export function layer(): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), VIDEO_SIZE);
  const context = canvas.getContext('2d', { alpha: false })!;
  context.scale(RATIO, RATIO);
  context.fillStyle = THEME.paper;
  context.fillRect(0, 0, WIDTH, HEIGHT);
  return context;
}

export function write(
  context: CanvasRenderingContext2D,
  words: string,
  x: number,
  y: number,
  font: string,
): void {
  context.font = `${font} ${THEME.fontFamily}`;
  context.fillStyle = THEME.ink;
  context.fillText(words, x, y);
}

/** The scenario's title at the top, and a line at the bottom for each run's verdict. */
export function writeCaptions(still: CanvasRenderingContext2D, runs: AnyRun[]): void {
  write(still, fitted(runs[0].problem.scenario.title, WIDTH - 330, 28, THEME, 700), 32, 50, '700 28px');
  runs.forEach((run, i) => {
    const verdict = fitted(`${runName(run)}: ${exportedVerdict(run)}`, WIDTH - 64, 16, THEME);
    write(still, verdict, 32, HEIGHT - 14 - LINE * (runs.length - 1 - i), '16px');
  });
}

export function writeClock(context: CanvasRenderingContext2D, time: string): void {
  write(context, `t = ${time}`, WIDTH - 260, 50, '600 28px');
}

/** What a figure's border adds to its plot's width, and that with its title to its height. A line of legend adds more. */
const [SIDES, HEAD, LEGEND] = [32, 64, 26];

/** The room for a figure, with its title and its legend. */
export interface Place {
  left: number;
  top: number;
  width: number;
  height: number;
  /** Off where a neighbour's serves. */
  colourBar?: boolean;
}

/**
 * Draws what stands still of a figure, and gives the painter of the rest: its moving series, its cursor if it `hasCursor`,
 * and for a box all that is in it.
 */
export async function placeFigure(
  still: CanvasRenderingContext2D,
  spec: FigureSpec,
  place: Place,
  zoom: Record<string, Range>,
  hasCursor = false,
): Promise<(context: CanvasRenderingContext2D, time: number) => void> {
  const { colourBar } = place;
  const drawn = (height: number): Picture =>
    drawFigure(
      { ...spec, draw: undefined },
      { size: { width: place.width - SIDES, height }, theme: THEME, zoom, caption: '', colourBar },
    );
  const height = place.height - HEAD - (spec.box ? 0 : LEGEND);
  let picture = drawn(height);
  // A long legend takes its room from the plot.
  if (picture.height > place.height)
    picture = drawn(Math.max(height / 2, height + place.height - picture.height));
  // A box that does not fill its room stands in the middle of it.
  const spare = (room: number, size: number): number => (spec.box ? Math.round((room - size) / 2) : 0);
  const [x, y] = [
    place.left + spare(place.width, picture.width),
    place.top + spare(place.height, picture.height),
  ];
  still.drawImage(await imageOf(picture.svg), x, y);
  const { projection } = picture;
  const [left, top] = [x + picture.left, y + picture.top];
  const [pixels, curves] = [document.createElement('canvas'), document.createElement('canvas')];
  return (context, time) => {
    if (spec.box && spec.raster) {
      const area = rasterArea(spec.raster, projection);
      paintRaster(pixels, spec.raster, projection, RATIO);
      context.drawImage(pixels, left + area.left, top + area.top, area.width, area.height);
    }
    if (spec.moving || spec.draw) {
      paintCurves(curves, spec.moving?.(time) ?? [], [], false, projection, THEME, spec.draw);
      context.drawImage(curves, left, top, projection.width, projection.height);
    }
    if (!hasCursor) return;
    for (const [colour, width] of [[THEME.paper, 5] as const, [THEME.ink, 2] as const]) {
      context.fillStyle = colour;
      context.fillRect(left + projection.x.toPixel(time) - width / 2, top, width, projection.height);
    }
  };
}
