import type { Boundary } from '../../../physics/walls';
import { type Chamber, type Side, SIDES } from '../../chamber';
import { wireShape } from '../../wireShape';
import { derivative, Levels, type Step } from './bdf2';
import { type Edge, edgesOf } from './grid';
import { type Axis, axisOf, ImplicitSystem } from './implicitSystem';
import type { Moments } from './loops';
import type { Workspace } from './workspace';

/** The least heat capacity of the mean, as a share of what the thermostats add to its equation. Less would drown in rounding. */
const LEAST_CAPACITY = 1e-9;

/**
 * The temperature in the cells, with α = kappa/γ:
 *
 *     θ_t = −div(v θ) − gravity G v_y + α ∇²θ + wires/γ + (1 − 1/γ) d⟨θ⟩/dt
 *
 * Conduction and the last term, the piston term, are implicit. Among the cosine modes that term touches the mean alone,
 * whose heat capacity it divides by γ.
 */
export class Temperature {
  readonly theta: Levels;
  /** The sum of the first two terms over time. */
  readonly carried: Levels | undefined;
  private readonly system: ImplicitSystem;
  private readonly edges: Edge[];
  private readonly wires: ({ signal: Boundary } & ReturnType<typeof wireShape>)[];

  constructor(
    private readonly chamber: Chamber,
    private readonly space: Workspace,
    flows: boolean,
  ) {
    const { cells, rows, dx, dy, kappa, gamma, walls, wires } = chamber;
    this.theta = new Levels(space.field);
    this.carried = flows ? new Levels(space.field) : undefined;
    this.edges = edgesOf(space.grid, 'cells');
    this.wires = wires.map((wire) => ({ signal: wire.signal, ...wireShape(wire, chamber) }));

    const alpha = kappa / gamma;
    const holds = (side: Side): boolean => walls[side].holds === 'temperature';
    const axis = (count: number, spacing: number, low: Side, high: Side): Axis =>
      axisOf(
        count,
        spacing,
        [holds(low), holds(high)],
        (angle) => ((angle ? 4 : 2) * alpha * Math.cos(angle)) / (count * spacing ** 2),
      );
    const [across, up] = [axis(cells, dx, 'left', 'right'), axis(rows, dy, 'bottom', 'top')];
    const least = LEAST_CAPACITY * (across.load[0] + up.load[0]);
    this.system = new ImplicitSystem(across, up, (lead, a, b) =>
      a + b ? lead + alpha * (a + b) : Math.max(lead / gamma, least),
    );
  }

  /** Fills the `next` levels, given a guess of the flow at the step's end. Tells how far θ ended from its own guess. */
  step(step: Step, stream: Float64Array | undefined): Moments {
    const { theta, carried, chamber, space } = this;
    const { grid, loops, rate, spare, packed } = space;
    const { ratio, lead, lag } = step;
    const { cells, rows, kappa, gamma, gravity, G } = chamber;

    loops.combine(theta.next, 1 + ratio, theta.now, -ratio, theta.last);
    let heating = this.fillGhosts(step);
    loops.laplacian(grid, kappa / gamma, theta.next, rate);
    if (stream && carried) {
      loops.advect(grid, cells, rows, theta.next, stream, spare);
      loops.lift(grid, gravity * G, stream, spare);
      const memory = ratio - lag / lead;
      loops.combine(carried.next, 1 + memory, carried.now, -memory, carried.last);
      loops.combine(carried.next, 1, carried.next, 1 / lead, spare);
      loops.combine(rate, 1, rate, 1, spare);
    }
    heating += this.addWires(step);
    loops.combine(spare, lag, theta.now, -lag, theta.last);
    loops.combine(rate, 1, rate, -1, spare);
    loops.pack(grid, rate, packed);
    space.solve(this.system, lead, (heating - loops.moments(grid, spare).mean) / gamma);
    spare.fill(0);
    loops.addPacked(grid, packed, spare);
    loops.combine(theta.next, 1, theta.next, 1, spare);
    return loops.moments(grid, spare);
  }

  /** Puts behind each wall the θ that gives its flux or its temperature. Tells how fast the walls warm the mean. */
  private fillGhosts(step: Step): number {
    const { kappa, walls, cells, rows } = this.chamber;
    const theta = this.theta.next;
    let heating = 0;
    this.edges.forEach(({ start, along, count, inward, spacing }, side) => {
      const wall = walls[SIDES[side]];
      const isFlux = wall.holds === 'flux';
      const value = isFlux ? (derivative(step, wall.integral) * spacing) / kappa : wall.value(step.to);
      let sum = 0;
      for (let k = 0, c = start; k < count; k++, c += along) {
        const gap = isFlux ? value : 2 * (value - theta[c]);
        theta[c - inward] = theta[c] + gap;
        sum += gap;
      }
      heating += (kappa * sum) / (spacing * spacing * cells * rows);
    });
    return heating;
  }

  /** Tells how fast they warm the mean. */
  private addWires(step: Step): number {
    const { gamma, height } = this.chamber;
    const { rate, grid } = this.space;
    let heating = 0;
    for (const { signal, across, up } of this.wires) {
      const power = derivative(step, signal.integral);
      heating += power / height;
      for (let j = 0; j < up.length; j++) {
        const share = (power * up[j]) / gamma;
        if (!share) continue;
        for (let i = 0, c = grid.first + j * grid.stride; i < across.length; i++, c++)
          rate[c] += share * across[i];
      }
    }
    return heating;
  }
}
