import { valueAt } from '../../../chamber/analysis/sampling';
import type { Point } from '../../../chamber/chamber';
import type { FieldFrame } from '../../../chamber/recording/history';
import type { ColourScale, Viewport } from '../../kit/plots/spec';
import type { Theme } from '../../kit/plots/theme';
import type { ChamberScale } from './scales';

/** Letter heights between arrows. */
const SPACING = 2.3;
/** Motion slower than this share of the longest arrow's gets none. */
const SLOWEST = 0.12;

/** Whether a value's colour is light enough for a dark arrow. */
export function isLight(value: number, { range: [low, high], diverging }: ColourScale): boolean {
  const share = (value - low) / (high - low);
  return diverging ? Math.abs(share - 0.5) < 0.17 : share > 0.6;
}

/** An arrow with its middle at (x, y) and its tip (dx, dy) further on. Its head takes the share `head` of that. */
function arrow(context: CanvasRenderingContext2D, [x, y, dx, dy, head]: number[]): void {
  const [backX, backY, wing] = [x + (1 - head) * dx, y + (1 - head) * dy, 0.55 * head];
  context.moveTo(x - dx, y - dy);
  context.lineTo(x + dx, y + dy);
  context.moveTo(backX - wing * dy, backY + wing * dx);
  context.lineTo(x + dx, y + dy);
  context.lineTo(backX + wing * dy, backY - wing * dx);
}

/**
 * The motion, as arrows on an even lattice of the screen. Their length grows with the speed, up to the scale's.
 * `aspect` is the chamber's true width over its height: in a stretched picture they still follow the flow.
 */
export function paintArrows(
  context: CanvasRenderingContext2D,
  frame: FieldFrame,
  { speed, colours }: ChamberScale,
  aspect: number,
  view: Viewport,
  theme: Theme,
): void {
  const [left, right, bottom, top] = [view.toX(0), view.toX(1), view.toY(0), view.toY(1)];
  const [x0, x1] = [Math.max(0, left), Math.min(view.width, right)];
  const [y0, y1] = [Math.max(0, top), Math.min(view.height, bottom)];
  const spacing = SPACING * theme.fontSize;
  const [columns, lines] = [x1 - x0, y1 - y0].map((length) => Math.max(1, Math.round(length / spacing)));
  const stretch = (aspect * (bottom - top)) / (right - left);
  const { cells, rows, vx, vy } = frame.flow;
  const [across, up] = [vx, vy].map((values) => ({ cells, rows, values }));
  const [dark, light]: number[][][] = [[], []];
  for (let line = 0; line < lines; line++) {
    for (let column = 0; column < columns; column++) {
      const [x, y] = [x0 + ((column + 0.5) * (x1 - x0)) / columns, y0 + ((line + 0.5) * (y1 - y0)) / lines];
      const place: Point = [(x - left) / (right - left), (bottom - y) / (bottom - top)];
      const [u, v] = [valueAt(across, place), valueAt(up, place)];
      const share = speed > 0 ? Math.min(1, Math.hypot(u, v) / speed) : 0;
      if (!(share > SLOWEST)) continue;
      const half = (0.42 * spacing * share) / Math.hypot(u, v * stretch);
      // A short arrow is mostly head.
      const head = Math.min(1.2, 0.55 / Math.sqrt(share));
      (isLight(valueAt(frame, place), colours) ? dark : light).push([
        x,
        y,
        half * u,
        -half * v * stretch,
        head,
      ]);
    }
  }
  context.lineJoin = 'bevel';
  context.lineWidth = 0.65 * theme.lineWidth;
  for (const arrows of [dark, light]) {
    context.beginPath();
    for (const one of arrows) arrow(context, one);
    context.strokeStyle = arrows === dark ? 'rgba(27,34,48,0.8)' : 'rgba(255,255,255,0.92)';
    context.stroke();
  }
}
