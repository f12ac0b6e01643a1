import { type Chamber, SIDES } from '../chamber';
import { COMPONENTS } from '../methods/solver';
import { type Instant, meanOf } from './film';
import { CAUSES } from './history';

/** The heat that enters through each of `SIDES`, all in scaled units. A temperature wall is half a cell away. */
function wallHeatOf(chamber: Chamber, theta: Float64Array | Float32Array, time: number): number[] {
  const { cells, rows, dx, dy, kappa, walls } = chamber;
  return SIDES.map((side) => {
    const isUpright = side === 'left' || side === 'right';
    const [count, stride, along, across] = isUpright ? [rows, cells, dy, dx] : [cells, 1, dx, dy];
    const value = walls[side].value(time);
    if (walls[side].holds === 'flux') return value * count * along;
    const first = side === 'right' ? cells - 1 : side === 'top' ? (rows - 1) * cells : 0;
    let gaps = 0;
    for (let i = 0; i < count; i++) gaps += value - theta[first + i * stride];
    return (kappa * gaps * along) / (across / 2);
  });
}

/**
 * The warming of some cells by each of `CAUSES`, as `[cause * cells.length + i]` in scaled units.
 * Compression brings G p, which is (1 − 1/γ) times the mean warming wherever the pressure is uniform.
 */
function warmingOf({ G }: Chamber, instant: Instant, cells: number[]): Float64Array {
  const count = cells.length;
  const samples = new Float64Array(COMPONENTS.length * count);
  instant.sample(Int32Array.from(cells), samples);
  const carried = instant.carried?.();
  const parts = new Float64Array(CAUSES.length * count);
  cells.forEach((cell, i) => {
    const compression = G * samples[COMPONENTS.indexOf('pressure') * count + i];
    const flow = carried?.[cell] ?? 0;
    parts[i] = compression;
    parts[count + i] = flow;
    parts[2 * count + i] = samples[COMPONENTS.indexOf('temperature') * count + i] - compression - flow;
  });
  return parts;
}

/** What a balance starts with. */
export const TOTALS = [...SIDES, 'mean'] as const;

/** The heat through each wall, the mean warming, and then the parts of each probe's warming, at one time. All are scaled. */
export function balanceOf(chamber: Chamber, instant: Instant, time: number, probes: number[]): Float64Array {
  const theta = instant.read('temperature');
  return Float64Array.of(
    ...wallHeatOf(chamber, theta, time),
    meanOf(theta),
    ...warmingOf(chamber, instant, probes),
  );
}
