import { valueAt } from '../../../chamber/analysis/sampling';
import type { FieldFrame } from '../../../chamber/recording/history';
import type { Viewport } from '../../kit/plots/spec';
import type { Theme } from '../../kit/plots/theme';
import { isLight } from '../figures/paintArrows';
import type { ChamberScale } from '../figures/scales';
import { lessMean } from './aboveMean';

/** In letter heights: the distance between tracers, and the tail of one that moves at the scale's speed. */
const [SPACING, TAIL] = [1.25, 2.6];
/** No tail is longer than this many of those. */
const LONGEST = 1.5;
const SEGMENTS = 5;

/** A tail's outline from its spine (x, y, x, y, … in pixels), narrowing from `radius` at the head to nothing. */
function tail(context: CanvasRenderingContext2D, spine: number[], radius: number): void {
  const edge = (k: number, side: number): [number, number] => {
    const [x, y] = [spine[2 * k], spine[2 * k + 1]];
    const [dx, dy] = [spine[2 * k + 2] - x, spine[2 * k + 3] - y];
    const width = (side * radius * (1 - k / SEGMENTS)) / (Math.sqrt(dx * dx + dy * dy) || 1);
    return [x - width * dy, y + width * dx];
  };
  context.moveTo(spine[2 * SEGMENTS], spine[2 * SEGMENTS + 1]);
  for (let k = SEGMENTS - 1; k >= 0; k--) context.lineTo(...edge(k, 1));
  for (let k = 0; k < SEGMENTS; k++) context.lineTo(...edge(k, -1));
}

/**
 * As many tracers as suit the picture's size, each with a tail that runs upstream and grows with its speed.
 * `aspect` is the chamber's true width over its height.
 */
export function paintTracers(
  context: CanvasRenderingContext2D,
  frame: FieldFrame,
  { speed, colours, isAboveMean }: ChamberScale,
  aspect: number,
  view: Viewport,
  theme: Theme,
): void {
  const { tracers, flow } = frame;
  if (!tracers || !(speed > 0)) return;
  const shown = isAboveMean ? lessMean(frame) : frame;
  const [left, bottom] = [view.toX(0), view.toY(0)];
  const [width, height] = [view.toX(1) - left, bottom - view.toY(1)];
  const count = Math.min(tracers.length / 2, (width * height) / (SPACING * theme.fontSize) ** 2);
  const radius = 0.1 * theme.fontSize;
  const [across, up] = [flow.vx, flow.vy].map((values) => ({ ...flow, values }));
  // A segment's length at unit speed, in widths. In a stretched picture it goes by the side that is not stretched.
  const reach = (TAIL * theme.fontSize) / SEGMENTS / Math.min(width, height * aspect) / speed;
  const [dark, light]: number[][][] = [[], []];
  for (let i = 0; i < count; i++) {
    let [x, y] = [tracers[2 * i], tracers[2 * i + 1]];
    const spine = [left + x * width, bottom - y * height];
    if (spine[0] < 0 || spine[0] > view.width || spine[1] < 0 || spine[1] > view.height) continue;
    (isLight(valueAt(shown, [x, y]), colours) ? dark : light).push(spine);
    for (let k = 0; k < SEGMENTS; k++) {
      const [u, v] = [valueAt(across, [x, y]), valueAt(up, [x, y])];
      const step = reach * Math.min(1, (LONGEST * speed) / Math.sqrt(u * u + v * v));
      x = Math.max(0, Math.min(1, x - step * u));
      y = Math.max(0, Math.min(1, y - step * v * aspect));
      spine.push(left + x * width, bottom - y * height);
    }
  }
  for (const spines of [dark, light]) {
    const ink = spines === dark ? '27,34,48' : '255,255,255';
    context.beginPath();
    for (const spine of spines)
      if (Math.hypot(spine[2] - spine[0], spine[3] - spine[1]) * SEGMENTS > radius)
        tail(context, spine, radius);
    context.fillStyle = `rgba(${ink},0.42)`;
    context.fill();
    context.beginPath();
    for (const [x, y] of spines) {
      context.moveTo(x + radius, y);
      context.arc(x, y, radius, 0, 2 * Math.PI);
    }
    context.fillStyle = `rgba(${ink},0.7)`;
    context.fill();
  }
}
