import { expect, test } from 'vitest';
import { chamberOf } from '../chamber';
import { CHAMBER_PRESETS } from '../presets';
import { TracedSolver, TRACER_COUNT } from './tracedSolver';

const { sin, PI } = Math;
const { scenario } = CHAMBER_PRESETS.cavity;
const HEIGHT = 0.5;
const chamber = {
  ...chamberOf({
    ...scenario,
    chamber: { ...scenario.chamber, width: 1, height: HEIGHT },
    grid: { cells: 48, rows: 32, courant: 0.7 },
  }),
  duration: 8,
};

/** One roll and two, which take turns, and so mix the fluid thoroughly. */
const psi = (x, y, t) => (sin((PI * y) / HEIGHT) * (sin(PI * x) + 0.7 * sin(3 * t) * sin(2 * PI * x))) / 4;
const velocity = (x, y, t) => [
  (psi(x, y + 1e-6, t) - psi(x, y - 1e-6, t)) / 2e-6,
  (psi(x - 1e-6, y, t) - psi(x + 1e-6, y, t)) / 2e-6,
];

function traced() {
  const { cells, rows, dx, dy } = chamber;
  let time = 0;
  const face = (i, j) => (psi(i * dx, (j + 1) * dy, time) - psi(i * dx, j * dy, time)) / dy;
  const flow = {
    advance: (to) => (time = to),
    read: () =>
      new Float64Array(cells * rows).map((_, k) => {
        const [i, j] = [k % cells, Math.floor(k / cells)];
        return (face(i, j) + face(i + 1, j)) / 2;
      }),
    save: () => ({ time, state: Float64Array.of(time) }),
    restore: ({ state }) => ([time] = state),
  };
  return new TracedSolver(flow, chamber);
}

function tracersAt(solver, time) {
  while (solver.advance(time) < time);
  return solver.tracers();
}

test('tracers follow a known unsteady flow to a fraction of a cell', () => {
  const solver = traced();
  const [start, end] = [tracersAt(solver, 0), tracersAt(solver, 0.7)];
  let [misses, travels] = [0, 0];
  for (let i = 0; i < 200; i += 2) {
    let [x, y] = [start[i], start[i + 1] * HEIGHT];
    for (let step = 0, h = 0.7 / 400; step < 400; step++) {
      const [u, v] = velocity(x, y, step * h);
      const middle = velocity(x + (h / 2) * u, y + (h / 2) * v, (step + 0.5) * h);
      [x, y] = [x + h * middle[0], y + h * middle[1]];
    }
    misses += Math.hypot(end[i] - x, end[i + 1] * HEIGHT - y) / 100;
    travels += Math.hypot(start[i] - x, start[i + 1] * HEIGHT - y) / 100;
  }
  expect(travels).toBeGreaterThan(10 * chamber.dx);
  expect(misses).toBeLessThan(0.2 * chamber.dx);
});

test('after many turns tracers are spread no less evenly than by chance, at the walls too', () => {
  const places = tracersAt(traced(), 24);
  const counts = Array(100).fill(0);
  let atWalls = 0;
  for (let i = 0; i < places.length; i += 2) {
    counts[Math.floor(10 * places[i]) + 10 * Math.floor(10 * places[i + 1])]++;
    if (Math.max(Math.abs(places[i] - 0.5), Math.abs(places[i + 1] - 0.5)) > 0.48) atWalls++;
  }
  const expected = TRACER_COUNT / 100;
  // Chance exceeds this χ² of 99 degrees of freedom once in a thousand times.
  expect(counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0)).toBeLessThan(148);
  const rim = TRACER_COUNT * (1 - 0.96 ** 2);
  expect(Math.abs(atWalls - rim)).toBeLessThan(3 * Math.sqrt(rim));
});

test('where tracers are depends on the time alone, and not on the stops or checkpoints before it', () => {
  const solver = traced();
  tracersAt(solver, 0.123);
  const checkpoint = solver.save();
  const then = solver.tracers();
  tracersAt(solver, 0.9);
  solver.restore(checkpoint);
  expect(solver.tracers()).toEqual(then);
  tracersAt(solver, 0.31);
  expect(tracersAt(solver, 0.5)).toEqual(tracersAt(traced(), 0.5));
});
