import { type Chamber, SIDES } from '../chamber';

/** The cells to the left, right, below and above, in the order of `SIDES`; −1 where a wall is. */
export function neighboursOf({ cells, rows }: Chamber, cell: number): number[] {
  const [column, row] = [cell % cells, Math.floor(cell / cells)];
  return [
    column > 0 ? cell - 1 : -1,
    column < cells - 1 ? cell + 1 : -1,
    row > 0 ? cell - cells : -1,
    row < rows - 1 ? cell + cells : -1,
  ];
}

/**
 * The magnitude of the heat flux q = −κ ∇θ at one time (scaled). Each of its parts is the mean of a cell's two faces.
 * A wall counts as the neighbour that would give its flux; a temperature wall is half a cell away.
 */
export class HeatFlux {
  private readonly alongX: number;
  private readonly alongY: number;
  private readonly walls: { offset: number; sign: number }[];

  constructor(
    private readonly chamber: Chamber,
    time: number,
  ) {
    const { kappa, dx, dy, walls } = chamber;
    this.alongX = kappa / (2 * dx);
    this.alongY = kappa / (2 * dy);
    this.walls = SIDES.map((side, i) => {
      const value = walls[side].value(time);
      return walls[side].holds === 'flux'
        ? { offset: (value * (i < 2 ? dx : dy)) / kappa, sign: 1 }
        : { offset: 2 * value, sign: -1 };
    });
  }

  /** The θ that stands for the wall `SIDES[side]`, beside a cell at `theta`. */
  beyond(side: number, theta: number): number {
    const { offset, sign } = this.walls[side];
    return offset + sign * theta;
  }

  /** From the θ on a cell's four sides. */
  between(left: number, right: number, below: number, above: number): number {
    const x = this.alongX * (left - right);
    const y = this.alongY * (below - above);
    return Math.sqrt(x * x + y * y);
  }

  /** In every cell, times `scale`. */
  fill(theta: Float64Array | Float32Array, scale: number, into: Float32Array): void {
    const { cells, rows } = this.chamber;
    for (let row = 0, i = 0; row < rows; row++) {
      for (let column = 0; column < cells; column++, i++) {
        into[i] =
          scale *
          this.between(
            column > 0 ? theta[i - 1] : this.beyond(0, theta[i]),
            column < cells - 1 ? theta[i + 1] : this.beyond(1, theta[i]),
            row > 0 ? theta[i - cells] : this.beyond(2, theta[i]),
            row < rows - 1 ? theta[i + cells] : this.beyond(3, theta[i]),
          );
      }
    }
  }
}
