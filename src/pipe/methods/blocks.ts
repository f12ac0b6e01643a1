import { type Boundary, boundaryOf } from '../../physics/walls';
import { type Blocks, signalBasis } from '../../schemes/matrixPowers';
import { Mode } from '../../schemes/mode';
import type { Scheme } from '../../schemes/system';
import type { Pipe } from '../pipe';
import { Grid, gridSize } from './grid';

/** The walls whose signal has not ended by `time`. */
export function activeWalls({ front, rear }: Pipe, time: number): Boundary[] {
  return [front, rear].filter((wall) => time < wall.quietFrom);
}

export interface Spectrum {
  count: number;
  wavenumber(m: number): number;
  /** How fast a unit flux through the front wall feeds mode m. The rear feeds it (−1)^m times as fast. */
  coupling(m: number): number;
}

/** Between flux walls the modes are independent: one 3×3 block each. */
export function modeBlocks(
  step: Scheme['step'],
  dt: number,
  pipe: Pipe,
  spectrum: Spectrum,
  walls: Boundary[],
): Blocks {
  const mode = new Mode(pipe);
  const inputs = [0, 1, 2, ...walls.flatMap(signalBasis)];
  return {
    count: spectrum.count,
    size: 3,
    dt,
    walls,
    fill(m, matrix) {
      mode.wavenumber = spectrum.wavenumber(m);
      inputs.forEach((input, column) => {
        const flipped = m % 2 === 1 && walls[(column - 3) >> 2] === pipe.rear;
        const gain = column < 3 ? 1 : spectrum.coupling(m) * (flipped ? -1 : 1);
        const change = mode.respond(step, dt, input);
        for (let row = 0; row < 3; row++) matrix[row * inputs.length + column] = gain * change[row];
      });
    },
  };
}

/** A temperature wall couples the modes, so the whole grid is one block. */
export function gridBlock(scheme: Scheme, pipe: Pipe, walls: Boundary[]): Blocks {
  const size = gridSize(pipe.cells);
  const width = size + 4 * walls.length;
  const silent = (wall: Boundary): Boundary => ({ ...boundaryOf({ kind: 'insulated' }), holds: wall.holds });
  const quiet = { ...pipe, front: silent(pipe.front), rear: silent(pipe.rear) };
  return {
    count: 1,
    size,
    dt: pipe.step,
    walls,
    fill(_, matrix) {
      const respond = (driven: Pipe, column: number): void => {
        const grid = new Grid(driven);
        const onWall = column === pipe.cells || column === 2 * pipe.cells;
        if (onWall) return;
        if (column < size) grid.state[column] = 1;
        scheme.step(grid, 0, pipe.step);
        grid.state.forEach((value, row) => (matrix[row * width + column] = value - (row === column ? 1 : 0)));
      };
      for (let column = 0; column < size; column++) respond(quiet, column);
      walls.forEach((wall, w) => {
        const end = wall === pipe.front ? 'front' : 'rear';
        signalBasis(wall).forEach((value, i) =>
          respond({ ...quiet, [end]: { ...wall, value } }, size + 4 * w + i),
        );
      });
    },
  };
}
