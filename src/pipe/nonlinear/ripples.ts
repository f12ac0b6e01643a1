import { RunStopped } from '../../physics/errors';
import { formatQuantity } from '../../physics/format';
import type { Pipe } from '../pipe';
import type { Cells } from './lagrangianScheme';
import type { LeftRange } from './range';

/** The weight of the shortest waves in a field: 1 for a zigzag, 3/8 for white noise, 0.005 for waves of 12 cells. */
function raggedness(field: Float64Array): number {
  let [bends, total] = [0, 0];
  for (let i = 1; i + 1 < field.length; i++) {
    bends += (field[i - 1] - 2 * field[i] + field[i + 1]) ** 2;
    total += 16 * field[i] ** 2;
  }
  return bends / total;
}

/** Whether it was the grid's ripples that threw a cell out of range, where the real fluid would not have gone. */
export function isRipple(
  { limit, cell }: LeftRange,
  { velocity, pressure }: Cells,
  pipe: Pipe,
  time: number,
): boolean {
  // Ripples that swamp the motion take several crossings to grow.
  if (time > 2 && raggedness(velocity) > 0.2) return true;
  // A steep compression trails troughs from the start, and near saturation a shallow one is enough.
  const wall = cell === 0 ? pipe.front : cell === pipe.cells - 1 ? pipe.rear : undefined;
  const isDriven = wall !== undefined && (wall.holds === 'temperature' || wall.value(time) < 0);
  const isCompression = Math.max(...pressure) > -Math.min(...pressure);
  return (
    (limit === 'two-phase' || limit === 'cold') && !isDriven && isCompression && raggedness(pressure) > 0.005
  );
}

export function brokeUp(seconds: number): RunStopped {
  return new RunStopped(
    `The run broke up into ripples at t = ${formatQuantity(seconds, 's')}: the sound is too strong and sharp for the grid, ` +
      'and this method does not capture shocks; heat more gently, or use viscosity and more cells',
    seconds,
    'breakdown',
  );
}
