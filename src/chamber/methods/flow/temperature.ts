import type { Boundary } from '../../../physics/walls';
import { type Chamber, type Side, SIDES } from '../../chamber';
import { wireShape } from '../../wireShape';
import { derivative, Levels, type Step } from './bdf2';
import { type Edge, edgesOf } from './grid';
import { type Axis, axisOf, ImplicitSystem } from './implicitSystem';
import type { Moments, Workspace } from './workspace';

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
    this.wires = wires.map((wire) => {
      const { across, up } = wireShape(wire, chamber);
      return { signal: wire.signal, across: space.copy(across), up: space.copy(up) };
    });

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
    this.system = new ImplicitSystem(space, across, up, {
      diffusivity: alpha,
      ofStream: false,
      mean: (lead) => Math.max(lead / gamma, least),
    });
  }

  /**
   * Fills the `next` levels, given a guess of the flow at the step's end, and how much the mean rose in the step before.
   * Tells how far θ ended from its own guess.
   */
  step(step: Step, stream: Float64Array | undefined, rise: number): Moments {
    const { carried, space } = this;
    const { last, now, next } = this.theta;
    const { grid, loops, rate, packed } = space;
    const { ratio, lead, lag } = step;
    const { cells, rows, height, kappa, gamma, gravity, G } = this.chamber;

    loops.combine(grid, next, 1 + ratio, now, -ratio, last, 0, last);
    let heating = this.fillGhosts(step);
    if (stream && carried) {
      rate.fill(0);
      loops.advect(grid, cells, rows, next, stream, rate);
      loops.lift(grid, gravity * G, stream, rate);
      const memory = ratio - lag / lead;
      loops.combine(grid, carried.next, 1 + memory, carried.now, -memory, carried.last, 1 / lead, rate);
    }
    loops.conduct(grid, kappa / gamma, next, rate, lag, now, last, packed);
    for (const { signal, across, up } of this.wires) {
      const power = derivative(step, signal.integral);
      loops.heat(grid, power / gamma, across, up, packed);
      heating += power / height;
    }
    this.system.solve(lead, (heating - lag * rise) / gamma);
    loops.addPacked(grid, packed, next);
    return space.moments(packed);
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
}
