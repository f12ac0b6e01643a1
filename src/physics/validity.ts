import { formatNumber, formatPercent, formatQuantity } from './format';
import { finalRise } from './groups';
import { layerWarming } from './layer';
import type { Pipe } from './pipe';
import type { Boundary } from './walls';

export type WarningCode = 'unstable' | 'nonlinear' | 'boundary-layer' | 'pulse-unresolved';

/** Which part of the answer not to trust. A note concerns only the thin layer at a wall; a banner, the whole run. */
export interface Warning {
  code: WarningCode;
  level: 'note' | 'banner';
  message: string;
  /** The same in a few words. */
  headline: string;
}

/** For how long a wall heats before it stops or turns round. */
function heatingTime(wall: Boundary, duration: number): number {
  const alternates = wall.holds === 'flux' && wall.quietFrom === Infinity && wall.timeScale > 0;
  return alternates
    ? Math.min(wall.timeScale, duration)
    : wall.quietFrom < Infinity
      ? wall.quietFrom - wall.activeFrom
      : duration;
}

/** The most that a wall itself gets warmer or colder than the bulk (scaled), without any grid. */
export function wallExcess(pipe: Pipe, wall: Boundary): number {
  if (wall.holds === 'temperature') return wall.peak;
  const span = heatingTime(wall, pipe.duration);
  // The bulk takes its share of the heat, and after Pe/π all of it: within 5 % of the finite pipe's steady state.
  const memory = pipe.peclet / Math.PI;
  const lessBulk = (sigma: number): number => 1 - sigma / Math.sqrt(memory);
  const excesses = Array.from({ length: 32 }, (_, i) =>
    Math.abs(layerWarming(pipe, wall, wall.activeFrom + (span * (i + 1)) / 32, memory, lessBulk)),
  );
  return Math.max(...excesses);
}

function nonlinear(pipe: Pipe, walls: Boundary[]): Warning | undefined {
  const excess = Math.max(0, ...walls.map((wall) => wallExcess(pipe, wall)));
  const atWall = Math.abs(pipe.B) * excess;
  const inBulk = Math.abs(pipe.B * finalRise(pipe));
  if (atWall <= 0.1) return undefined;
  const wall =
    `The wall itself gets up to ${formatQuantity(excess * pipe.scales.temperature, 'K', 2)} from the bulk, ` +
    `which would change its density by ${formatPercent(atWall, 2)}${atWall > 1 ? ', more than there is' : ''}.`;
  if (inBulk <= 0.05) {
    const message = `${wall} Do not trust the values next to the wall; the bulk changes little and is far less affected.`;
    return {
      code: 'nonlinear',
      level: 'note',
      message,
      headline: 'The wall layer is beyond the linear range',
    };
  }
  const message = `${wall} In the mean, β ΔT is ${formatPercent(inBulk, 2)}: trust the shapes of the linear curves, not their values.`;
  return { code: 'nonlinear', level: 'banner', message, headline: 'This heating is beyond the linear model' };
}

function boundaryLayer(pipe: Pipe, walls: Boundary[]): Warning | undefined {
  const thickness = Math.sqrt(
    Math.min(...walls.map((wall) => heatingTime(wall, pipe.duration))) / pipe.peclet,
  );
  if (thickness * pipe.cells >= 2) return undefined;
  const trusted = walls.every((wall) => wall.holds === 'flux')
    ? 'The far wall and the pressure are right all the same.'
    : 'At a temperature wall that also makes the heat come in too slowly.';
  const message =
    `The heated layer is about ${formatQuantity(thickness * pipe.scales.length, 'm', 2)} thick, ` +
    `${formatNumber(thickness * pipe.cells, 2)} of a cell, so the cell at the wall shows its mean and not the wall’s own temperature. ${trusted}`;
  return {
    code: 'boundary-layer',
    level: 'note',
    message,
    headline: 'The wall layer is thinner than two cells',
  };
}

function pulseUnresolved(pipe: Pipe, walls: Boundary[]): Warning | undefined {
  const pulses = walls.filter(
    (wall) => wall.holds === 'flux' && (wall.quietFrom < Infinity || wall.timeScale > 0),
  );
  const shortest = Math.min(...pulses.map((wall) => heatingTime(wall, Infinity)));
  if (shortest * pipe.cells >= 8 - 1e-6) return undefined;
  const message =
    `Sound crosses only ${formatNumber(shortest * pipe.cells, 2)} cells during the pulse, so its shape and even its heat come out wrong. ` +
    `Use a longer pulse or at least ${Math.ceil(8 / shortest - 1e-6).toLocaleString('en')} cells.`;
  return {
    code: 'pulse-unresolved',
    level: 'banner',
    message,
    headline: 'The pulse is too short for this grid',
  };
}

/** Where the linear model or the uniform grid fails this experiment. */
export function validityWarnings(pipe: Pipe): Warning[] {
  const walls = [pipe.front, pipe.rear].filter((wall) => wall.peak > 0);
  return [nonlinear, boundaryLayer, pulseUnresolved].flatMap((check) => check(pipe, walls) ?? []);
}
