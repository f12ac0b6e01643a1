import { formatNumber, formatPercent, formatQuantity } from '../../physics/format';
import type { Boundary } from '../../physics/walls';
import type { Warning } from '../../physics/warning';
import { finalRise } from '../groups';
import type { Pipe } from '../pipe';
import { heatingTime, LINEAR_RANGE, wallExcess } from '../../physics/wallLayer';

function activeWalls({ front, rear }: Pipe): Boundary[] {
  return [front, rear].filter((wall) => wall.peak > 0);
}

/** The largest `wallExcess`. */
export function largestExcess(pipe: Pipe): number {
  return Math.max(0, ...activeWalls(pipe).map((wall) => wallExcess(pipe, wall)));
}

function nonlinear(pipe: Pipe): Warning | undefined {
  const excess = largestExcess(pipe);
  const atWall = Math.abs(pipe.B) * excess;
  const inBulk = Math.abs(pipe.B * finalRise(pipe));
  if (atWall <= LINEAR_RANGE) return undefined;
  const wall =
    `The wall itself gets up to ${formatQuantity(excess * pipe.scales.temperature, 'K', 2)} from the bulk, ` +
    `which would change its density by ${formatPercent(atWall, 2)}${atWall > 1 ? ', more than there is' : ''}.`;
  if (inBulk <= 0.05) {
    const message = `${wall} Do not trust the values next to the wall. The sound that it sends out may be off too.`;
    return {
      code: 'nonlinear',
      level: 'note',
      message,
      headline: 'The wall layer is beyond the linear range',
    };
  }
  const message = `${wall} In the mean, β ΔT is ${formatPercent(inBulk, 2)}, so the bulk leaves the linear range too.`;
  return { code: 'nonlinear', level: 'banner', message, headline: 'This heating is beyond the linear model' };
}

/** The number of cells that puts two across the thinnest heated layer, which is about √(t/Pe) thick. */
export function cellsForLayer(pipe: Pipe): number {
  const times = activeWalls(pipe).map((wall) => heatingTime(wall, pipe.duration));
  return 2 / Math.sqrt(Math.min(...times) / pipe.peclet);
}

function boundaryLayer(pipe: Pipe): Warning | undefined {
  if (pipe.cells >= cellsForLayer(pipe) * (1 - 1e-7)) return undefined;
  const thickness = 2 / cellsForLayer(pipe);
  const held = activeWalls(pipe).some((wall) => wall.holds === 'temperature');
  const message =
    `The heated layer is about ${formatQuantity(thickness * pipe.scales.length, 'm', 2)} thick, ` +
    `${formatNumber(thickness * pipe.cells, 2)} of a cell, so the cell at the wall shows its mean and not the wall’s own temperature.` +
    (held
      ? ' At a temperature wall, a method that steps on this grid also lets the heat in too slowly.'
      : '');
  return {
    code: 'boundary-layer',
    level: 'note',
    message,
    headline: 'The wall layer is thinner than two cells',
  };
}

/** The number of cells that puts eight along the shortest pulse of sound. */
export function cellsForPulse(pipe: Pipe): number {
  const pulses = activeWalls(pipe).filter(
    (wall) => wall.holds === 'flux' && (wall.quietFrom < Infinity || wall.timeScale > 0),
  );
  return 8 / Math.min(...pulses.map((wall) => heatingTime(wall, Infinity)));
}

function pulseUnresolved(pipe: Pipe): Warning | undefined {
  const needed = Math.ceil(cellsForPulse(pipe) - 1e-5);
  if (pipe.cells >= needed) return undefined;
  const message =
    `Sound crosses only ${formatNumber((8 * pipe.cells) / cellsForPulse(pipe), 2)} cells during the pulse, too few to follow its shape or to be sure of its heat. ` +
    `Use a longer pulse or at least ${needed.toLocaleString('en')} cells.`;
  return {
    code: 'pulse-unresolved',
    level: 'banner',
    message,
    headline: 'The pulse is too short for this grid',
  };
}

/** Where the linear model or the uniform grid fails this experiment. */
export function validityWarnings(pipe: Pipe): Warning[] {
  return [nonlinear, boundaryLayer, pulseUnresolved].flatMap((check) => check(pipe) ?? []);
}
