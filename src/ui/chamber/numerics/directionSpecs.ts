import { tickStep } from 'd3-array';
import type { Directions } from '../../../chamber/analysis/directions';
import { formatNumber } from '../../../physics/format';
import { SCHEME_IDS, type SchemeId, SCHEMES } from '../../../schemes/schemes';
import type { Axis, FigureSpec, Series } from '../../kit/plots/spec';
import type { Theme } from '../../kit/plots/theme';

const PERCENT = { symbol: '%', factor: 1, offset: 0 };
const TRUE_SPEED = 'True speed';
/** Every third degree of a turn. */
const TURN = Array.from({ length: 120 + 1 }, (_, i) => 3 * i);

/** The true speed lies so many rings from the centre of the polar plot. */
const RINGS = 4;

/** In per cent: the speed at the centre of the polar plot, that between two rings, and the number of rings. */
export interface RadialScale {
  centre: number;
  step: number;
  rings: number;
}

/** The scale is set by the grid's own error, so that it stays put while the Courant number moves the curves. */
export function radialScale({ speeds }: Directions, wavelength: number): RadialScale {
  const all = Object.values(speeds).flat().filter(Number.isFinite);
  const half = Math.PI / wavelength;
  const usual = tickStep(0, 100 * (1 - Math.sin(half) / half), 2);
  const slowest = 100 * (1 - Math.min(1, ...all));
  const step = slowest < (RINGS - 0.5) * usual ? usual : Math.min(100 / RINGS, tickStep(0, slowest, 2));
  const beyond = Math.ceil((100 * (Math.max(1, ...all) - 1)) / step);
  return { centre: 100 - RINGS * step, step, rings: RINGS + Math.min(2 * RINGS, Math.max(1, beyond)) };
}

const styleOf = (id: SchemeId, theme: Theme): Pick<Series, 'name' | 'colour'> => ({
  name: SCHEMES[id].style.label,
  ...theme.method(id),
});

export function polarSpec(
  { speeds }: Directions,
  wavelength: number,
  { centre, step, rings }: RadialScale,
  theme: Theme,
): FigureSpec {
  const curve = (
    degrees: number[],
    radiusAt: (degrees: number, i: number) => number,
  ): Pick<Series, 'x' | 'y'> => ({
    x: degrees.map((at, i) => radiusAt(at, i) * Math.cos((at * Math.PI) / 180)),
    y: degrees.map((at, i) => radiusAt(at, i) * Math.sin((at * Math.PI) / 180)),
  });
  const mirrored = (degrees: number): number => 90 - Math.abs(90 - (degrees % 180));
  const guide = { colour: theme.dark ? '#3a4354' : '#d5d9e0', weight: 0.5, backdrop: true, unlisted: true };
  const reach = rings * step;
  const axis: Axis = {
    label: 'Speed',
    unit: PERCENT,
    range: [-1.04 * reach, 1.04 * reach],
    radial: { centre, step },
  };
  return {
    id: 'direction-speed',
    title: 'Speed against direction',
    summary:
      `A polar plot of the speed at which each scheme carries a wave of ${wavelength} cells, in per cent of the true speed, ` +
      `which is a circle. The centre of the plot stands for ${formatNumber(centre, 5)} %.`,
    equalScales: true,
    x: { ...axis, label: `Speed, from ${formatNumber(centre, 5)} at the centre` },
    y: axis,
    series: [
      ...Array.from({ length: rings }, (_, i) => ({
        name: 'Ring',
        ...curve(TURN, () => (i + 1) * step),
        ...guide,
      })),
      ...[0, 45, 90, 135].map((at) => ({ name: 'Spoke', ...curve([at, at + 180], () => reach), ...guide })),
      ...SCHEME_IDS.map((id) => ({
        ...styleOf(id, theme),
        ...curve(TURN, (at) => 100 * speeds[id][mirrored(at)] - centre),
        // The two splittings nearly coincide, so the one is drawn within the other.
        weight: { splitting: 2, symmetric: 0.7, rk4: 1.2 }[id],
      })),
      { name: TRUE_SPEED, ...curve(TURN, () => 100 - centre), ...theme.method('exact') },
    ],
  };
}

export function errorSpec(
  { speeds }: Directions,
  wavelength: number,
  { centre, step, rings }: RadialScale,
  theme: Theme,
): FigureSpec {
  const degrees = speeds.splitting.map((_, i) => i);
  const slowest = Math.min(
    ...Object.values(speeds)
      .flat()
      .filter(Number.isFinite)
      .map((speed) => 100 * (speed - 1)),
  );
  return {
    id: 'direction-error',
    title: 'Error in that speed',
    summary: `How much too fast or too slow each scheme carries a wave of ${wavelength} cells, from the horizontal to the vertical.`,
    x: {
      label: 'Direction from the horizontal',
      unit: { symbol: '°', factor: 1, offset: 0 },
      range: [0, 90],
    },
    y: {
      label: 'Error',
      unit: PERCENT,
      range: [1.15 * Math.min(-step, slowest), centre + rings * step - 100],
    },
    series: [
      ...SCHEME_IDS.map((id) => ({
        ...styleOf(id, theme),
        x: degrees,
        y: speeds[id].map((speed) => 100 * (speed - 1)),
      })),
      { name: TRUE_SPEED, x: degrees, y: degrees.map(() => 0), ...theme.method('exact') },
    ],
    marks: [{ axis: 'x', at: 45, label: 'diagonal' }],
  };
}
