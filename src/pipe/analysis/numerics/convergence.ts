import type { Field } from '../../../physics/fields';
import { formatNumber } from '../../../physics/format';
import { bySchemes, SCHEME_IDS, type SchemeId, SCHEMES } from '../../../schemes/schemes';
import type { Snapshot } from '../../methods/solver';
import { Stepper } from '../../methods/stepper';
import { hasTemperatureWall, type Pipe } from '../../pipe';
import { affordableTime, departures, isModal, snapshotAt, stableCourant } from '../trial';
import { byFields, type Errors, type Reference, errorAgainst } from './referenceError';

/** Halve the step on a fixed grid, or the step and the cells together. */
export type Refinement = 'step' | 'together';

/** The slope of ln error against ln step: by least squares over all levels, and over the last halving alone. */
export interface Order {
  fitted: number;
  last: number;
}

export interface Plan {
  /** Each with half the step of the one before. */
  levels: Pipe[];
  /** A whole number of steps on every level. */
  time: number;
  reference: Reference;
}

export interface Convergence {
  refinement: Refinement;
  /** s */
  time: number;
  /** Each level's step in s, and its cells. */
  steps: number[];
  cells: number[];
  errors: Record<SchemeId, Errors[]>;
  orders: Record<SchemeId, Record<Field, Order>>;
  /** In words. */
  reference: string;
  notes: string[];
}

const CELL_STEPS = 4e7;

/** Leaves out the levels that have met rounding, which shows as a tiny error that no longer falls. */
export function orderOf(steps: number[], errors: number[]): Order {
  const floor = errors.findIndex(
    (error, i) => !(error > 1e-11) || (error < 1e-9 && error > errors[i - 1] / 1.7),
  );
  const points = steps
    .map((step, i) => ({ x: Math.log(step), y: Math.log(errors[i]) }))
    .slice(0, floor < 0 ? undefined : floor);
  const slope = (some: typeof points): number => {
    const centre = some.reduce((sum, { x }) => sum + x, 0) / some.length;
    const moment = (key: 'x' | 'y'): number =>
      some.reduce((sum, point) => sum + (point.x - centre) * point[key], 0);
    return some.length < 2 ? NaN : moment('y') / moment('x');
  };
  return { fitted: slope(points), last: slope(points.slice(-2)) };
}

/** A temperature wall gives a grid too little heat until it resolves the layer, so then no field has begun to converge. */
function thinLayer(finest: Pipe, time: number): string[] {
  const cells = finest.cells * Math.sqrt(time / finest.peclet);
  if (!hasTemperatureWall(finest) || cells >= 1) return [];
  return [
    `By then the layer at the wall is only ${formatNumber(cells, 2)} of the finest cell, so every grid draws too little heat.`,
  ];
}

export function* planOf(asked: Pipe, refinement: Refinement): Generator<void, Plan & { notes: string[] }> {
  const stepped = !isModal(asked);
  const together = refinement === 'together';
  const count = together ? 5 : stepped ? 6 : 10;
  const cells = Math.min(asked.cells, together ? (stepped ? 50 : 100) : stepped ? 100 : 400);
  const cellsAt = (level: number): number => (together ? cells * 2 ** level : cells);
  const grids = [...new Set([cells, cellsAt(count - 1)])];
  const courant = yield* stableCourant(asked, SCHEME_IDS, grids);
  const pipeAt = (level: number): Pipe => ({
    ...asked,
    cells: cellsAt(level),
    step: courant / cells / 2 ** level,
  });

  const finest = pipeAt(together ? count - 1 : count + 1);
  const method = together ? 'exact' : 'rk4';
  const { step } = pipeAt(0);
  const time = step * Math.max(1, Math.round(affordableTime(finest, CELL_STEPS) / step));
  return {
    levels: Array.from({ length: count }, (_, level) => ({ ...pipeAt(level), duration: time })),
    time,
    reference: { method, pipe: { ...finest, duration: time } },
    notes: [
      ...departures(asked, { cells: together ? undefined : cells, courant, time }),
      ...(together ? thinLayer(finest, time) : []),
    ],
  };
}

export function referenceName({ reference }: Plan): string {
  return reference.method === 'exact' ? 'the exact solution' : 'RK4 with a far smaller step on the same grid';
}

export function* levelErrors(
  { levels, time }: Plan,
  measure: (snapshot: Snapshot) => Errors,
): Generator<void, Record<SchemeId, Errors[]>> {
  const errors = bySchemes((): Errors[] => []);
  for (const id of SCHEME_IDS) {
    for (const pipe of levels) {
      errors[id].push(measure(yield* snapshotAt(new Stepper(SCHEMES[id], pipe), time)));
      yield;
    }
  }
  return errors;
}

export function* converge(plan: Plan): Generator<void, Pick<Convergence, 'errors' | 'orders'>> {
  const errors = yield* levelErrors(plan, yield* errorAgainst(plan.reference, plan.time));
  const steps = plan.levels.map(({ step }) => step);
  const measured = (id: SchemeId, field: Field): Order =>
    orderOf(
      steps,
      errors[id].map((level) => level[field]),
    );
  return { errors, orders: bySchemes((id) => byFields((field) => measured(id, field))) };
}

export function* convergenceOf(pipe: Pipe, refinement: Refinement): Generator<void, Convergence> {
  const plan = yield* planOf(pipe, refinement);
  return {
    ...(yield* converge(plan)),
    refinement,
    time: plan.time * pipe.scales.time,
    steps: plan.levels.map(({ step }) => step * pipe.scales.time),
    cells: plan.levels.map(({ cells }) => cells),
    reference: referenceName(plan),
    notes: plan.notes,
  };
}
