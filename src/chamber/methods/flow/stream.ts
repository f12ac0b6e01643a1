import type { Chamber } from '../../chamber';
import { Levels, type Step } from './bdf2';
import { type Edge, edgesOf } from './grid';
import { type Axis, axisOf, ImplicitSystem } from './implicitSystem';
import type { Moments, Workspace } from './workspace';

/**
 * The flow, as a stream function ψ on the corners, zero on the walls. The velocities on the faces are u = ψ_y and
 * v = −ψ_x, so they have no divergence, and the pressure drops out of the equation for the vorticity w = −∇²ψ:
 *
 *     w_t = −div(v w) + nu ∇²w + gravity B θ_x
 *
 * Viscosity is implicit, and solved together with the walls' grip, so no Prandtl number is too large.
 */
export class Stream {
  readonly psi: Levels;
  private readonly system: ImplicitSystem;
  private readonly edges: Edge[];

  constructor(
    private readonly chamber: Chamber,
    private readonly space: Workspace,
  ) {
    const { cells, rows, dx, dy, nu, slip } = chamber;
    this.psi = new Levels(space.field);
    this.edges = edgesOf(space.grid, 'corners');
    // A wall that grips adds 2 nu ψ/spacing⁴ to the equation of the corners next to it.
    // The load of mode 0, which ψ lacks, only has to be positive.
    const axis = (count: number, spacing: number): Axis =>
      axisOf(
        count,
        spacing,
        [!slip, !slip],
        (angle) => ((8 * Math.sin(2 * angle) * Math.sin(angle) || 1) * nu) / (count * spacing ** 4),
      );
    this.system = new ImplicitSystem(space, axis(cells, dx), axis(rows, dy), {
      diffusivity: nu,
      ofStream: true,
      mean: () => Infinity,
    });
  }

  /** Puts the guess in the `next` level, and gives it. */
  guess({ ratio }: Step): Float64Array {
    const { last, now, next } = this.psi;
    this.space.loops.combine(this.space.grid, next, 1 + ratio, now, -ratio, last, 0, last);
    return next;
  }

  /** Replaces the guess, given θ at the step's end. Tells how far off it was. */
  step({ ratio, lead, lag }: Step, theta: Float64Array): Moments {
    const { space } = this;
    const { last, now, next } = this.psi;
    const { grid, loops, rate, spare, packed } = space;
    const { cells, rows, gravity, B } = this.chamber;

    loops.curl(grid, next, spare);
    this.fillWalls(next, spare);
    loops.centre(grid, next, packed);
    loops.advect(grid, cells + 1, rows + 1, spare, packed, rate);
    const memory = lead * ratio - lag;
    loops.combine(grid, spare, lead + memory, now, -memory, last, 0, last);
    loops.drive(grid, gravity * B, theta, spare, rate);
    for (const { start, along, count } of this.edges)
      for (let k = 0; k < count; k++) rate[start + k * along] = 0;
    loops.differentiate(grid, rate, packed);
    this.system.solve(lead, 0);
    loops.integrate(grid, packed, next);

    loops.combine(grid, spare, -1 - ratio, now, ratio, last, 1, next);
    return space.moments(spare);
  }

  /** The vorticity on the walls (Thom, 1933), continued in a straight line behind them. */
  private fillWalls(psi: Float64Array, vorticity: Float64Array): void {
    for (const { start, along, count, inward, spacing } of this.edges) {
      const grip = this.chamber.slip ? 0 : -2 / spacing ** 2;
      for (let k = 0, c = start; k < count; k++, c += along) vorticity[c] = grip * psi[c + inward];
    }
    for (const { start, along, count, inward } of this.edges) {
      for (let k = 0, c = start; k < count; k++, c += along)
        vorticity[c - inward] = 2 * vorticity[c] - vorticity[c + inward];
    }
  }
}
