import type { Pipe } from '../physics/pipe';
import { Grid, gridFields, inflow } from '../solver/grid';
import type { Part } from '../solver/system';
import { type SchemeId, SCHEMES } from './stability';
import { departures, regrid, stableCourant } from './trial';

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
  private readonly scratch = this.state.slice();
  /** The irreversible share of each rate that is yet to be applied. RK4 mixes both halves in one rate. */
  private readonly pending = new Map<Float64Array, { share: Float64Array; front: number; rear: number }>();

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
    const { state, pipe } = this;
    const pending = this.pending.get(rate);
    this.pending.delete(rate);
    const whole = this.effect(dt, rate, rate);
    const share = pending && this.effect(dt, rate, pending.share);
    for (const id of BUDGET_IDS) {
      this[id].reversible += whole[id] - (share?.[id] ?? 0);
      this[id].irreversible += share?.[id] ?? 0;
    }
    if (pending) {
      const midway = (i: number): number => state[i] + (dt / 2) * rate[i];
      this.heat += dt * (pending.front + pending.rear);
      this.entropy.irreversible +=
        dt * (pending.front * midway(2 * pipe.cells + 1) + pending.rear * midway(3 * pipe.cells));
    }
    super.move(dt, rate);
  }

  /** What the drift that brings a lagging r and θ level with u would add to the entropy. */
  entropyOfDrift(dt: number): number {
    this.addRate('drift', 0, this.state, this.scratch.fill(0));
    return this.effect(dt, this.scratch, this.scratch).entropy;
  }

  /** What one share of a rate adds to each account while the state moves along the whole rate. */
  private effect(dt: number, rate: Float64Array, share: Float64Array): Record<BudgetId, number> {
    const { cells: N, eckert, gamma } = this.pipe;
    const { state } = this;
    const work = (i: number): number => (state[i] + (dt / 2) * rate[i]) * share[i];
    let [mass, energy, W] = [0, 0, 0];
    for (let r = 0, u = N, theta = 2 * N + 1; r < N; r++, u++, theta++) {
      mass += share[r];
      energy += share[theta];
      W += work(theta) + eckert * (gamma * work(u) + work(r));
    }
    return { mass: (dt * mass) / N, energy: (dt * energy) / N, entropy: (-dt * W) / N };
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
  const ledger = new Ledger(pipe);
  const prescribed = front.holds === 'flux' && rear.holds === 'flux';
  for (let n = 1; n <= steps; n++) {
    step(ledger, (n - 1) * h, h);
    budgets.time[n] = n * h * units.time;
    budgets.heat[n] = energy * (prescribed ? front.integral(n * h) + rear.integral(n * h) : ledger.heat);
    for (const id of BUDGET_IDS) {
      budgets[id].reversible[n] = scales[id] * ledger[id].reversible;
      budgets[id].irreversible[n] = scales[id] * ledger[id].irreversible;
    }
    budgets.entropy.reversible[n] += lag && scales.entropy * ledger.entropyOfDrift(lag * h);
    if (n % 16 === 0) yield n / steps;
  }
  return { ...budgets, scheme, scales, notes: departures(asked, { cells, courant, time: steps * h }) };
}
