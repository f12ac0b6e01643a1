import type { Chamber } from '../../chamber';
import { CosineTransform } from '../../cosine/transform';
import { type Grid, gridOf } from './grid';
import type { ImplicitSystem } from './implicitSystem';
import * as plainLoops from './loops';

/** The grid, the loops over it, and the scratch space that the temperature and the flow share. */
export class Workspace {
  readonly grid: Grid;
  readonly loops = plainLoops;
  readonly rate: Float64Array;
  readonly spare: Float64Array;
  readonly packed: Float64Array;
  private readonly transform: CosineTransform;

  constructor(chamber: Chamber, tuned: boolean) {
    const { cells, rows } = chamber;
    this.grid = gridOf(chamber);
    this.rate = this.field();
    this.spare = this.field();
    this.packed = new Float64Array(cells * rows);
    this.transform = new CosineTransform(cells, rows, { tuned });
  }

  readonly field = (): Float64Array => new Float64Array(this.grid.size);

  /** Solves for `packed`, in place. `mean` replaces the mean of the right-hand side. */
  solve(system: ImplicitSystem, lead: number, mean: number): void {
    this.transform.forward(this.packed);
    this.packed[0] = mean;
    system.solve(lead, this.packed);
    this.transform.inverse(this.packed);
  }

  /** Turns the amplitudes in `packed` into values. */
  synthesise(): void {
    this.transform.inverse(this.packed);
  }
}
