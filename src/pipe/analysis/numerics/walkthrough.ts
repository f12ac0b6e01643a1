import { type Field, FIELDS } from '../../../physics/fields';
import { SCHEMES } from '../../../schemes/schemes';
import type { Part } from '../../../schemes/system';
import { burstsOf } from '../../methods/bursts';
import { faceFlux, Grid, gridFields } from '../../methods/grid';
import type { Pipe } from '../../pipe';
import { departures, regrid, stableCourant } from '../trial';

/** The schemes that are made of substeps. */
export const SPLIT_SCHEMES = ['splitting', 'symmetric'] as const;
export type SplitScheme = (typeof SPLIT_SCHEMES)[number];

const SHOWN_CELLS = 4;
const CELL_STEPS = 2e7;

/** The cells next to a wall, as changes from rest in SI units. Velocity and heat flux are on their faces. */
export type Patch = Record<Field, number[]>;

export interface Substep {
  move: 'dissipate' | 'drift' | 'kick';
  /** As a share of the step. */
  share: number;
  /** The state that its rates were read from: for the midpoint rule, the trial state halfway. */
  read: Patch;
  /** Its heat flux is the one that the substep used: NaN in a reversible one. */
  after: Patch;
  change: Patch;
}

export interface Walkthrough {
  scheme: SplitScheme;
  /** Counted from 1. */
  number: number;
  lastNumber: number;
  /** The index of the first cell shown. */
  firstCell: number;
  wall: 'front' | 'rear';
  /** In SI units: when the step starts, its length, a cell's width, ρ₀, ρ₀ cv and G T₀. */
  time: number;
  step: number;
  width: number;
  density: number;
  heatCapacity: number;
  compressionWarming: number;
  start: Patch;
  substeps: Substep[];
  notes: string[];
}

/** A grid that keeps what each substep does to a few of its cells. */
class Witness extends Grid {
  readonly substeps: Substep[] = [];
  private read: Patch | undefined;

  constructor(
    pipe: Pipe,
    private readonly firstCell: number,
  ) {
    super(pipe);
  }

  patch(time: number, state = this.state): Patch {
    const { pipe, firstCell } = this;
    const { r, u, theta } = gridFields(state);
    const row = (field: Field, length: number, at: (i: number) => number): number[] =>
      Array.from({ length }, (_, i) => at(firstCell + i) * pipe.scales[field]);
    return {
      temperature: row('temperature', SHOWN_CELLS, (i) => theta[i]),
      density: row('density', SHOWN_CELLS, (i) => r[i]),
      pressure: row('pressure', SHOWN_CELLS, (i) => (r[i] + pipe.B * theta[i]) / pipe.gamma),
      velocity: row('velocity', SHOWN_CELLS + 1, (i) => u[i]),
      heatFlux: row('heatFlux', SHOWN_CELLS + 1, (i) => faceFlux(pipe, time, theta, i)),
    };
  }

  override addRate(part: Part, time: number, state: Float64Array, rate: Float64Array): void {
    this.read = this.patch(time, state);
    super.addRate(part, time, state, rate);
  }

  override dissipate(time: number, dt: number): void {
    this.witness('dissipate', dt, () => super.dissipate(time, dt));
  }

  override drift(dt: number): void {
    this.witness('drift', dt, () => super.drift(dt));
  }

  override kick(dt: number): void {
    this.witness('kick', dt, () => super.kick(dt));
  }

  private witness(move: Substep['move'], dt: number, act: () => void): void {
    const before = this.patch(0);
    act();
    const read = this.read!;
    const heatFlux = move === 'dissipate' ? read.heatFlux : read.heatFlux.map(() => NaN);
    const after = { ...this.patch(0), heatFlux };
    const change = { ...after };
    for (const field of FIELDS)
      change[field] = after[field].map((value, i) => (field === 'heatFlux' ? 0 : value - before[field][i]));
    this.substeps.push({ move, share: dt / this.pipe.step, read, after, change });
  }
}

/** Without a `number`, a step early in the heating, when everything near the wall is changing. */
export function* walkthroughOf(
  asked: Pipe,
  scheme: SplitScheme,
  number?: number,
): Generator<void, Walkthrough> {
  const { cells, scales } = asked;
  const courant = yield* stableCourant(asked, [scheme], [cells]);
  const pipe = regrid(asked, cells, courant);
  const h = pipe.step;
  const wall = pipe.front.peak === 0 && pipe.rear.peak > 0 ? 'rear' : 'front';
  const { activeFrom, timeScale } = pipe[wall];
  const wholeRun = Math.ceil(pipe.duration / h);
  const lastNumber = Math.min(wholeRun, Math.floor(CELL_STEPS / Math.max(cells, 20)));
  const early = activeFrom / h + Math.max(4, Math.min(timeScale < Infinity ? timeScale / 3 / h : 0, 2000));
  const chosen = Math.max(1, Math.min(lastNumber, Math.round(number ?? early)));

  const firstCell = wall === 'front' ? 0 : cells - SHOWN_CELLS;
  const witness = new Witness(pipe, firstCell);
  const burst = burstsOf(SCHEMES[scheme], pipe, witness.state);
  for (let n = 0, stride = Math.ceil(3e5 / cells); n < chosen - 1; n += stride) {
    burst(n, Math.min(stride, chosen - 1 - n));
    yield;
  }
  const time = (chosen - 1) * h;
  const start = witness.patch(time);
  SCHEMES[scheme].step(witness, time, h);
  return {
    scheme,
    number: chosen,
    lastNumber,
    firstCell,
    wall,
    time: time * scales.time,
    step: h * scales.time,
    width: scales.length / cells,
    density: scales.density,
    heatCapacity: scales.heatFlux / (scales.temperature * scales.velocity),
    compressionWarming: pipe.G * scales.temperature,
    start,
    substeps: witness.substeps,
    notes: departures(asked, { courant, time: chosen === lastNumber ? lastNumber * h : undefined }),
  };
}
