import { formatQuantity } from '../../../physics/format';
import { type SchemeId, SCHEMES } from '../../../schemes/schemes';
import type { Part } from '../../../schemes/system';
import { Grid, gridFields, inflow } from '../../methods/grid';
import { LaplaceSolver } from '../../methods/laplace/laplaceSolver';
import { hasTemperatureWall, type Pipe } from '../../pipe';
import { departures, regrid, snapshotAt, stableCourant } from '../trial';

const MOST_CELLS = 200;
const CELL_STEPS = 1.2e6;
const MOST_STEPS = 20_000;

export const BUDGET_IDS = ['mass', 'energy', 'entropy'] as const;
export type BudgetId = (typeof BUDGET_IDS)[number];

/** What each half of the equations has added so far. */
export interface Account<Amount> {
  reversible: Amount;
  irreversible: Amount;
}

export interface Budgets extends Record<BudgetId, Account<Float64Array>> {
  scheme: SchemeId;
  /** s. The accounts are per m² of wall, in kg, J and J/K; that of entropy holds only what is produced inside. */
  time: Float64Array;
  /** The heat that the walls have given, in J/m². */
  heat: Float64Array;
  /** The SI worth of one scaled unit of each account: ρ₀X, ρ₀ cv T₀ X and ρ₀ cv X. */
  scales: Record<BudgetId, number>;
  notes: string[];
}

/**
 * A grid that books every move. To second order, the pipe's entropy is mean θ − W with
 * W = mean(θ² + Ec (γ u² + r²))/2, and a wall brings q (1 − θ); so what is produced inside is Σ q θ dt − ΔW.
 */
class Ledger extends Grid {
  readonly mass = { reversible: 0, irreversible: 0 };
  readonly energy = { reversible: 0, irreversible: 0 };
  readonly entropy = { reversible: 0, irreversible: 0 };
  heat = 0;
  private readonly halfway = this.state.slice();
  private readonly midway = this.state.slice();
  private readonly slope = this.state.slice();
  /** The irreversible share of each rate that is yet to be applied. RK4 mixes both halves in one rate. */
  private readonly pending = new Map<Float64Array, { share: Float64Array; front: number; rear: number }>();

  constructor(
    pipe: Pipe,
    private readonly lag: number,
  ) {
    super(pipe);
  }

  override addRate(part: Part, time: number, state: Float64Array, rate: Float64Array): void {
    if (part !== 'irreversible') return super.addRate(part, time, state, rate);
    const { pipe } = this;
    const share = this.pending.get(rate)?.share.fill(0) ?? new Float64Array(rate.length);
    super.addRate(part, time, state, share);
    for (let i = 0; i < rate.length; i++) rate[i] += share[i];
    const { theta } = gridFields(state);
    this.pending.set(rate, {
      share,
      front: inflow(pipe.front, pipe, time, theta[0]),
      rear: inflow(pipe.rear, pipe, time, theta[pipe.cells - 1]),
    });
  }

  override move(dt: number, rate: Float64Array): void {
    const { cells: N } = this.pipe;
    const pending = this.pending.get(rate);
    this.pending.delete(rate);
    for (let i = 0; i < rate.length; i++) this.halfway[i] = this.state[i] + (dt / 2) * rate[i];
    const midway = this.readOut(this.halfway, this.midway);
    if (pending) {
      const { share, front, rear } = pending;
      this.book('irreversible', dt, share);
      this.heat += dt * (front + rear);
      this.entropy.irreversible += dt * (front * midway[2 * N + 1] + rear * midway[3 * N]);
      for (let i = 0; i < rate.length; i++) share[i] = rate[i] - share[i];
    }
    this.book('reversible', dt, pending?.share ?? rate);
    super.move(dt, rate);
  }

  /** The books are kept on the fields as they are read out, with a lagging r and θ drifted level with u. */
  private readOut(vector: Float64Array, out: Float64Array): Float64Array {
    if (!this.lag) out.set(vector);
    else {
      super.addRate('drift', 0, vector, out.fill(0));
      for (let i = 0; i < out.length; i++) out[i] = vector[i] + this.lag * out[i];
    }
    return out;
  }

  private book(side: keyof Account<number>, dt: number, rate: Float64Array): void {
    const { cells: N, eckert, gamma } = this.pipe;
    const { midway } = this;
    const slope = this.readOut(rate, this.slope);
    let [mass, energy, W] = [0, 0, 0];
    for (let r = 0, u = N, theta = 2 * N + 1; r < N; r++, u++, theta++) {
      mass += slope[r];
      energy += slope[theta];
      W += midway[theta] * slope[theta] + eckert * (gamma * midway[u] * slope[u] + midway[r] * slope[r]);
    }
    this.mass[side] += (dt * mass) / N;
    this.energy[side] += (dt * energy) / N;
    this.entropy[side] -= (dt * W) / N;
  }
}

export function* budgetsOf(asked: Pipe, scheme: SchemeId): Generator<number | void, Budgets> {
  const cells = Math.min(asked.cells, MOST_CELLS);
  const courant = yield* stableCourant(asked, [scheme], [cells]);
  const pipe = regrid(asked, cells, courant);
  const { front, rear, step: h, scales: units } = pipe;
  const steps = Math.ceil(Math.min(pipe.duration / h, CELL_STEPS / cells, MOST_STEPS));
  const energy = units.heatFlux * units.time;
  const scales = { mass: units.density * units.length, energy, entropy: energy / units.temperature };
  const column = (): Float64Array => new Float64Array(steps + 1);
  const account = (): Account<Float64Array> => ({ reversible: column(), irreversible: column() });
  const budgets = { time: column(), heat: column(), mass: account(), energy: account(), entropy: account() };
  const { step, lag } = SCHEMES[scheme];
  const ledger = new Ledger(pipe, lag * h);
  const prescribed = !hasTemperatureWall(pipe);
  for (let n = 1; n <= steps; n++) {
    step(ledger, (n - 1) * h, h);
    budgets.time[n] = n * h * units.time;
    budgets.heat[n] = energy * (prescribed ? front.integral(n * h) + rear.integral(n * h) : ledger.heat);
    for (const id of BUDGET_IDS) {
      budgets[id].reversible[n] = scales[id] * ledger[id].reversible;
      budgets[id].irreversible[n] = scales[id] * ledger[id].irreversible;
    }
    if (n % 8 === 0) yield n / steps;
  }
  const notes = departures(asked, { cells, courant, time: steps * h });
  if (!prescribed) {
    // The books balance on any grid, even one that draws the wrong heat from a temperature wall.
    const [first, second] = (yield* snapshotAt(new LaplaceSolver(pipe), steps * h)).wallHeat!;
    notes.push(
      `In the exact solution the walls give ${formatQuantity(energy * (first + second), 'J/m²')} in that time.`,
    );
  }
  return { ...budgets, scheme, scales, notes };
}
