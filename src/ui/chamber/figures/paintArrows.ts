import { valueAt } from '../../../chamber/analysis/sampling';
import type { FieldFrame } from '../../../chamber/recording/history';
import type { Viewport } from '../../kit/plots/spec';
import type { Theme } from '../../kit/plots/theme';

/** Letter heights between arrows. */
const SPACING = 2.3;
/** Motion slower than this share of the longest arrow's gets none. */
const SLOWEST = 0.12;

/**
 * The motion, as arrows on an even lattice of the screen. Their length grows with the speed up to `speed` (m/s).
 * `aspect` is the chamber's true width over its height: in a stretched picture they still follow the flow.
 */
export function paintArrows(
  context: CanvasRenderingContext2D,
  { cells, rows, vx, vy }: FieldFrame['flow'],
  speed: number,
  aspect: number,
  isOnLight: boolean,
  view: Viewport,
  theme: Theme,
): void {
  const [left, right, bottom, top] = [view.toX(0), view.toX(1), view.toY(0), view.toY(1)];
  const [x0, x1, y0, y1] = [
    Math.max(0, left),
    Math.min(view.width, right),
    Math.max(0, top),
    Math.min(view.height, bottom),
  ];
  const spacing = SPACING * theme.fontSize;
  const [columns, lines] = [x1 - x0, y1 - y0].map((length) => Math.max(1, Math.round(length / spacing)));
  const stretch = (aspect * (bottom - top)) / (right - left);
  const [across, up] = [vx, vy].map((values) => ({ cells, rows, values }));
  context.beginPath();
  for (let line = 0; line < lines; line++) {
    for (let column = 0; column < columns; column++) {
      const [x, y] = [x0 + ((column + 0.5) * (x1 - x0)) / columns, y0 + ((line + 0.5) * (y1 - y0)) / lines];
      const place: [number, number] = [(x - left) / (right - left), (bottom - y) / (bottom - top)];
      const [u, v] = [valueAt(across, place), valueAt(up, place)];
      const share = Math.hypot(u, v) / speed;
      if (!(share > SLOWEST && share < Infinity)) continue;
      const half = (0.42 * spacing * Math.min(1, share)) / Math.hypot(u, v * stretch);
      const [dx, dy] = [half * u, -half * v * stretch];
      // A short arrow is mostly head.
      const head = Math.min(1.1, 0.5 / Math.sqrt(Math.min(1, share)));
      const [backX, backY] = [x + (1 - head) * dx, y + (1 - head) * dy];
      context.moveTo(x - dx, y - dy);
      context.lineTo(x + dx, y + dy);
      context.moveTo(backX - 0.55 * head * dy, backY + 0.55 * head * dx);
      context.lineTo(x + dx, y + dy);
      context.lineTo(backX + 0.55 * head * dy, backY - 0.55 * head * dx);
    }
  }
  const [halo, ink] = isOnLight ? ['rgba(255,255,255,0.5)', '#1b2230'] : ['rgba(0,0,0,0.35)', '#fff'];
  context.lineJoin = 'bevel';
  context.strokeStyle = halo;
  context.lineWidth = 1.3 * theme.lineWidth;
  context.stroke();
  context.strokeStyle = ink;
  context.lineWidth = theme.lineWidth / 2;
  context.stroke();
}
