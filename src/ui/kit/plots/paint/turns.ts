import type { Range } from '../../../../physics/numbers';
import type { Projection } from '../projection';
import type { Series } from '../spec';
import type { Theme } from '../theme';
import { pixelsOf, reversed } from './reduce';

/** A curve's heights (px) within one upright strip of the plot: where it enters and leaves, its top and its bottom. */
type Passage = [number, number, number, number];

/** A curve that doubles back has none. */
function passagesOf(path: number[], strip: number, count: number): (Passage | undefined)[] {
  const pixels = path[0] > path.at(-2)! ? reversed(path) : path;
  const passages: (Passage | undefined)[] = [];
  for (let i = 2; i < pixels.length; i += 2) {
    const [x0, y0, x1, y1] = [pixels[i - 2], pixels[i - 1], pixels[i], pixels[i + 1]];
    if (x1 < x0) return [];
    const slope = (y1 - y0) / (x1 - x0);
    for (let k = Math.max(0, Math.floor(x0 / strip)); k < count && k * strip <= x1; k++) {
      const from = x0 >= k * strip ? y0 : y0 + slope * (k * strip - x0);
      const to = x1 <= (k + 1) * strip ? y1 : y0 + slope * ((k + 1) * strip - x0);
      const passage = (passages[k] ??= [from, to, from, from]);
      passage[1] = to;
      passage[2] = Math.min(passage[2], from, to);
      passage[3] = Math.max(passage[3], from, to);
    }
  }
  return passages;
}

/**
 * Solid curves that coincide would hide each other or blend, so they take turns, strip by strip, each in its own colour.
 * Gives for each series the stretches (px across) in which it is drawn, or nothing if it coincides with no other.
 */
export function turnsOf(all: Series[], projection: Projection, theme: Theme): (Range[] | undefined)[] {
  const solid = all.filter(({ line = 'solid', backdrop }) => line === 'solid' && !backdrop);
  if (solid.length < 2) return all.map(() => undefined);
  const strip = Math.round(1.5 * theme.fontSize);
  const count = Math.ceil(projection.width / strip);
  const curves = solid.map((series) => {
    const upper = passagesOf(pixelsOf(series.x, series.y, projection), strip, count);
    const lower = series.low ? passagesOf(pixelsOf(series.x, series.low, projection), strip, count) : upper;
    return { series, upper, lower, shares: false, drawn: [] as Range[] };
  });
  const agree = (a?: Passage, b?: Passage): boolean =>
    !!a && !!b && a.every((height, i) => Math.abs(height - b[i]) <= 0.75 * theme.lineWidth);
  for (let k = 0; k < count; k++) {
    const groups: (typeof curves)[] = [];
    for (const curve of curves) {
      const group = groups.find(
        ([{ upper, lower, series }]) =>
          series.colour !== curve.series.colour &&
          agree(upper[k], curve.upper[k]) &&
          agree(lower[k], curve.lower[k]),
      );
      if (group) group.push(curve);
      else groups.push([curve]);
    }
    for (const group of groups) {
      if (group.length > 1) for (const curve of group) curve.shares = true;
      const { drawn } = group[k % group.length];
      if (drawn.at(-1)?.[1] === k * strip) drawn.at(-1)![1] += strip;
      else drawn.push([k * strip, (k + 1) * strip]);
    }
  }
  return all.map((one) => curves.find(({ series, shares }) => shares && series === one)?.drawn);
}

/** Tints of several colours would mix to grey, so the fills of such bands are interleaved stripes. Given like `turnsOf`. */
export function stripesOf(
  all: Series[],
  { y: up, width }: Projection,
  theme: Theme,
): (Range[] | undefined)[] {
  const isDeep = ({ y, low }: Series): boolean => {
    for (let i = 0; low && i < y.length; i++)
      if (up.toPixel(low[i]) - up.toPixel(y[i]) > 2 * theme.lineWidth) return true;
    return false;
  };
  const bands = all.filter(isDeep);
  const colours = [...new Set(bands.map(({ colour }) => colour))];
  const stripe = Math.round(theme.fontSize / 2);
  const period = stripe * colours.length;
  return all.map((one) => {
    if (colours.length < 2 || !bands.includes(one)) return undefined;
    const start = colours.indexOf(one.colour) * stripe;
    return Array.from({ length: Math.ceil(width / period) }, (_, k) => [
      start + k * period,
      start + k * period + stripe,
    ]);
  });
}
