import type { Boundary } from '../../physics/walls';
import { CosineSeries } from '../../schemes/cosineSeries';
import { type Blocks, MatrixPowers } from '../../schemes/matrixPowers';
import { gridWavenumber } from '../../schemes/mode';
import type { Scheme } from '../../schemes/system';
import { hasTemperatureWall, type Pipe } from '../pipe';
import { activeWalls, gridBlock, modeBlocks } from './blocks';
import { gridFields } from './grid';

/** Many steps at once, as a power of the step's matrix: the scheme's own result, its errors included. */
export interface Leap {
  /** Fewer steps than this are quicker taken one by one. */
  shortest: number;
  /** Whether a run of at least `steps` steps repays the preparation. */
  pays(steps: number): boolean;
  /** Moves the grid's state, or prepares for about a millisecond and returns false. */
  jump(state: Float64Array, time: number, steps: number): boolean;
}

/** Beyond this the powers of the whole grid's matrix take too much memory. */
const LARGEST_COUPLED_GRID = 200;

export function leapFor(scheme: Scheme, pipe: Pipe): Leap | undefined {
  if (!hasTemperatureWall(pipe)) return leapByModes(scheme, pipe);
  return pipe.cells <= LARGEST_COUPLED_GRID ? leapWholeGrid(scheme, pipe) : undefined;
}

/** The powers for the walls that are active at a time. It is built anew when one falls quiet. */
export function powersByTime(
  pipe: Pipe,
  blocksFor: (walls: Boundary[]) => Blocks,
): (time: number) => MatrixPowers {
  let current: { powers: MatrixPowers; walls: number } | undefined;
  return (time) => {
    const walls = activeWalls(pipe, time);
    if (current?.walls !== walls.length)
      current = { powers: new MatrixPowers(blocksFor(walls)), walls: walls.length };
    return current.powers;
  };
}

function leapByModes(scheme: Scheme, pipe: Pipe): Leap {
  const N = pipe.cells;
  const spectrum = {
    count: N,
    wavenumber: (m: number) => gridWavenumber(m, N),
    coupling: (m: number) => (m === 0 ? 1 : 2 * Math.cos((m * Math.PI) / (2 * N))),
  };
  const powersAt = powersByTime(pipe, (walls) => modeBlocks(scheme.step, pipe.step, pipe, spectrum, walls));
  const modes = new Float64Array(3 * N);
  let series: CosineSeries | undefined;
  /** The step at which the last jump landed. If the next starts there, `modes` still holds the state. */
  let landed = NaN;
  return {
    shortest: 400,
    pays: () => true,
    jump(state, time, steps) {
      const powers = powersAt(time);
      if (!powers.prepare(steps)) return false;
      series ??= new CosineSeries(N);
      const { r, u, theta } = gridFields(state);
      const first = Math.round(time / pipe.step);
      if (first !== landed) series.analyse(r, u, theta, modes);
      landed = first + steps;
      powers.advance(modes, time, steps);
      series.synthesise(modes, r, u, theta);
      return true;
    },
  };
}

function leapWholeGrid(scheme: Scheme, pipe: Pipe): Leap {
  const powersAt = powersByTime(pipe, (walls) => gridBlock(scheme, pipe, walls));
  return {
    shortest: 30 * pipe.cells,
    // Each of about twenty squarings costs 27 N³ multiplications, and a step as much as 15 N of them.
    pays: (steps) => Math.max(steps, pipe.duration / pipe.step) > 40 * pipe.cells ** 2,
    jump(state, time, steps) {
      const powers = powersAt(time);
      if (!powers.prepare(steps)) return false;
      powers.advance(state, time, steps);
      return true;
    },
  };
}
