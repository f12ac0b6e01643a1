import { type Point, type Side, SIDES } from '../../../chamber/chamber';
import type { ChamberProblem } from '../../../chamber/scenario';
import type { Boundary, Wall } from '../../../physics/walls';
import type { Viewport } from '../../kit/plots/spec';
import type { Theme } from '../../kit/plots/theme';

export const WALL_NAMES: Record<Wall['kind'], string> = {
  insulated: 'insulated',
  pulse: 'heat pulse',
  constant: 'steady flux',
  sine: 'sine flux',
  table: 'flux table',
  temperature: 'thermostat',
};

/** How strongly a wall or a wire is on at a scaled time: from −1, cooling its most, to 1. */
export function activity(signal: Boundary, time: number): number {
  return signal.peak ? signal.value(time) / signal.peak : 0;
}

/** Fills the current path with a glow: orange for heating, blue for cooling. */
export function glow(context: CanvasRenderingContext2D, share: number): void {
  if (Math.abs(share) < 0.01) return;
  context.fillStyle = share < 0 ? '#1670c4' : '#e2480c';
  context.globalAlpha = Math.min(1, Math.sqrt(Math.abs(share)));
  context.fill();
  context.globalAlpha = 1;
}

function coloursOf({ kind }: Wall, { dark }: Theme): { fill: string; ink: string } {
  if (kind === 'insulated')
    return dark ? { fill: '#2f3849', ink: '#c3cbd9' } : { fill: '#dde2ea', ink: '#465065' };
  return { fill: kind === 'temperature' ? '#2b6f77' : dark ? '#66585a' : '#4d4346', ink: '#fff' };
}

/** The shares of a wall's length at which its name may stand, in order of preference. */
const NAME_PLACES = [0.5, 0.27, 0.73];

/**
 * The four walls, in the border around the fluid: hatched where insulated, and glowing while they heat or cool.
 * Where the border is thick enough, each carries its name, clear of the `markers`.
 */
export function paintWalls(
  context: CanvasRenderingContext2D,
  { scenario, chamber }: ChamberProblem,
  time: number,
  markers: Point[],
  view: Viewport,
  theme: Theme,
): void {
  const { border, toX, toY } = view;
  const [left, right, bottom, top] = [toX(0), toX(1), toY(0), toY(1)];
  const outer: Record<Side, number> = { left: left - border, right, bottom, top: top - border };
  const size = 0.92 * theme.fontSize;
  context.font = `500 ${size}px ${theme.fontFamily}`;
  for (const side of SIDES) {
    const wall = scenario.chamber[side];
    const isUpright = side === 'left' || side === 'right';
    const [from, to] = isUpright ? [top, bottom] : [left, right];
    /** The pixel that lies so far along the wall and so deep in it. */
    const at = (along: number, deep: number): [number, number] =>
      isUpright ? [outer[side] + deep, along] : [along, outer[side] + deep];
    const { fill, ink } = coloursOf(wall, theme);
    const share = activity(chamber.walls[side], time);
    // The corners are mitred.
    const [inside, outside] = side === 'left' || side === 'top' ? [border, 0] : [0, border];
    context.beginPath();
    context.moveTo(...at(from, inside));
    context.lineTo(...at(to, inside));
    context.lineTo(...at(to + border, outside));
    context.lineTo(...at(from - border, outside));
    context.closePath();
    context.fillStyle = fill;
    context.fill();
    glow(context, share);

    const isOn = wall.kind !== 'temperature' && Math.abs(share) >= 0.01;
    const name = isOn ? (share > 0 ? 'heating' : 'cooling') : WALL_NAMES[wall.kind];
    const half = context.measureText(name).width / 2 + size / 2;
    const isClear = (along: number): boolean =>
      markers.every(([x, y]) => {
        const [middleX, middleY] = at(along, border / 2);
        const [across, down] = [Math.abs(toX(x) - middleX), Math.abs(toY(y) - middleY)];
        return (isUpright ? down : across) > half + size / 2 || (isUpright ? across : down) > 1.5 * border;
      });
    const fitting = NAME_PLACES.map((place) => from + place * (to - from)).filter(
      (along) => border > size && along - half > from && along + half < to,
    );
    const middle = fitting.find(isClear);

    if (wall.kind === 'insulated') {
      context.beginPath();
      for (
        let along = Math.max(from, -border);
        along + border < Math.min(to, view.width + view.height);
        along += 0.6 * size
      ) {
        if (middle !== undefined && Math.abs(along + border / 2 - middle) < half + border / 2) continue;
        context.moveTo(...at(along, border));
        context.lineTo(...at(along + border, 0));
      }
      context.strokeStyle = theme.dark ? '#4d5970' : '#b3bccb';
      context.lineWidth = 1;
      context.stroke();
    }
    if (middle === undefined) continue;
    context.save();
    context.translate(...at(middle, border / 2));
    if (isUpright) context.rotate(-Math.PI / 2);
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.fillStyle = ink;
    context.fillText(name, 0, 0.5);
    context.restore();
  }
}
