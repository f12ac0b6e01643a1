import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyWall, SEEDED } from '../../../../fixtures/arbitraries';
import { chambers } from '../../../../fixtures/chamberArbitraries';
import { runTo } from '../../../../fixtures/chambers';
import { largestGap, mean, peak } from '../../../../fixtures/load';
import { SCHEME_IDS, SCHEMES } from '../../../schemes/schemes';
import { bySides, SIDES } from '../../chamber';
import { tunedEngine } from '../../kernels/tunedEngine';
import { chamberProblemOf } from '../../scenario';
import { start } from '../modes/exact';
import { COMPONENTS } from '../solver';
import { chamberCourantLimit } from '../stability';
import { ChamberStepper } from './stepper';

const withModes = (id) => chambers(id === 'exact' ? 'splitting' : id, { slip: fc.constant(true) });
const withAnyWalls = (id) => chambers(id, { wall: anyWall });
const steps = fc.integer({ min: 1, max: 200 });
const holds = (...parts) => fc.assert(fc.property(...parts), { ...SEEDED, numRuns: 20 });

const solverOf = (id, problem, options = { leap: 'never' }) =>
  id === 'exact' ? start(problem) : new ChamberStepper(id, problem.chamber, options);

function fieldsAt(solver, time) {
  runTo(solver, time);
  return Object.fromEntries(COMPONENTS.map((component) => [component, solver.read(component).slice()]));
}

/** In scaled units the sound's velocity is as large as its density, so either stands for both where one vanishes. */
function expectSame(actual, expected, tolerance) {
  const size = peak(COMPONENTS.map((component) => peak(expected[component])));
  for (const component of COMPONENTS)
    expect(largestGap(actual[component], expected[component]), component).toBeLessThanOrEqual(
      tolerance * size,
    );
}

const changed = ({ scenario, fluid }, chamber, grid = {}) =>
  chamberProblemOf(
    { ...scenario, chamber: { ...scenario.chamber, ...chamber }, grid: { ...scenario.grid, ...grid } },
    fluid,
  );

/** The weights, at the start, quarters and end of a step, by which each scheme sums a signal over it. */
const QUADRATURE = {
  splitting: [0, 1 / 2, 0, 1 / 2, 0],
  symmetric: [0, 1 / 2, 0, 1 / 2, 0],
  rk4: [1 / 6, 0, 2 / 3, 0, 1 / 6],
};

describe.each([...SCHEME_IDS, 'exact'])('%s', (id) => {
  const problems = id === 'exact' ? withModes(id) : withAnyWalls(id);
  const tolerance = id === 'exact' ? 1e-7 : 1e-10;
  const runs = (...parts) =>
    fc.assert(fc.property(...parts), { ...SEEDED, numRuns: id === 'exact' ? 6 : 15 });

  test('conserves mass', () =>
    runs(problems, steps, (problem, count) => {
      const { density } = fieldsAt(solverOf(id, problem), count * problem.chamber.step);
      expect(Math.abs(mean(density))).toBeLessThanOrEqual(1e-12 * peak(density));
    }));

  test('warms the fluid by the heat of its walls and wires', () =>
    runs(id === 'exact' ? withModes(id) : chambers(id), steps, (problem, count) => {
      const { walls, wires, height, step } = problem.chamber;
      const sum = (signal) => {
        if (id === 'exact') return signal.integral(count * step);
        let total = 0;
        for (let n = 0; n < count; n++)
          QUADRATURE[id].forEach((weight, i) => (total += weight * step * signal.value((n + i / 4) * step)));
        return total;
      };
      const heats = [
        ...SIDES.map((side) => sum(walls[side]) * (side === 'left' || side === 'right' ? height : 1)),
        ...wires.map(({ signal }) => sum(signal)),
      ];
      const { temperature } = fieldsAt(solverOf(id, problem), count * step);
      expect(Math.abs(mean(temperature) - (heats.length * mean(heats)) / height)).toBeLessThanOrEqual(
        tolerance * peak(temperature),
      );
    }));

  test('mirrors the result with the chamber', () =>
    runs(problems, steps, (problem, count) => {
      const { left, right, heaters } = problem.scenario.chamber;
      const { cells, step } = problem.chamber;
      const image = changed(problem, {
        left: right,
        right: left,
        heaters: heaters.map((wire) => ({ ...wire, x: 1 - wire.x })),
      });
      const [original, mirrored] = [problem, image].map((each) => fieldsAt(solverOf(id, each), count * step));
      const back = (component) =>
        mirrored[component].map(
          (_, c, all) => (component === 'vx' ? -1 : 1) * all[c + cells - 1 - 2 * (c % cells)],
        );
      expectSame(Object.fromEntries(COMPONENTS.map((each) => [each, back(each)])), original, tolerance);
    }));

  test('turns the result with the chamber', () =>
    runs(problems, steps, (problem, count) => {
      const { width, height, left, right, bottom, top, heaters } = problem.scenario.chamber;
      const { cells, rows } = problem.chamber;
      const anticlockwise = changed(
        problem,
        {
          ...{ width: height, height: width, bottom: left, right: bottom, top: right, left: top },
          heaters: heaters.map((wire) => ({ ...wire, x: 1 - wire.y, y: wire.x })),
        },
        { cells: rows, rows: cells },
      );
      const [original, turned] = [problem, anticlockwise].map((each) =>
        fieldsAt(solverOf(id, each), count * each.chamber.step),
      );
      const back = (component) => {
        const [source, sign] = { vx: ['vy', 1], vy: ['vx', -1] }[component] ?? [component, 1];
        return turned[source].map(
          (_, c, all) => sign * all[(c % cells) * rows + rows - 1 - Math.floor(c / cells)],
        );
      };
      expectSame(Object.fromEntries(COMPONENTS.map((each) => [each, back(each)])), original, tolerance);
    }));
});

describe.each(SCHEME_IDS)('%s', (id) => {
  test.each(['oblong', 'square'])(
    'is the same in the tuned kernel as on the plain lattice, on %s cells',
    (shape) =>
      holds(
        chambers(id, { wall: anyWall, square: shape === 'square' }),
        fc.integer({ min: 1, max: 60 }),
        (problem, count) => {
          expect(tunedEngine(SCHEMES[id], problem.chamber)).toBeDefined();
          const [tuned, plain] = [true, false].map((tuned) =>
            fieldsAt(solverOf(id, problem, { tuned, leap: 'never' }), count * problem.chamber.step),
          );
          expectSame(tuned, plain, 1e-11);
        },
      ),
  );

  test('leaps to where it would have stepped, in one stretch or several', () =>
    holds(
      withModes(id),
      fc.array(fc.integer({ min: 1, max: 700 }), { minLength: 1, maxLength: 4 }),
      (problem, counts) => {
        const solvers = ['never', 'always', undefined].map((leap) => solverOf(id, problem, { leap }));
        expect(solvers[1].leaps).toBe(true);
        for (const count of counts.toSorted((a, b) => a - b)) {
          const [stepped, ...others] = solvers.map((solver) =>
            fieldsAt(solver, count * problem.chamber.step),
          );
          for (const other of others) expectSame(other, stepped, 1e-9);
        }
      },
    ));

  /** By what factor a rough state grows over 2,000 steps without heating, at a share of the limit. */
  function growth({ chamber }, share) {
    const { dx, dy, height } = chamber;
    const step = share * chamberCourantLimit(id, chamber) * Math.min(dx, dy);
    const wires = Array.from({ length: 6 }, (_, i) => ({
      x: (0.618 * i) % 1,
      y: ((0.755 * i) % 1) * height,
      radius: 1e-4,
      signal: { peak: 1, value: (time) => (time < step ? (-1) ** i : 0) },
    }));
    const walls = bySides((side) => ({ ...chamber.walls[side], peak: 0 }));
    const engine = tunedEngine(SCHEMES[id], { ...chamber, step, walls, wires });
    let [early, late] = [0, 0];
    for (let n = 0; n < 2020; n++) {
      engine.step(n * step);
      if (n < 20) early = Math.max(early, peak(engine.state));
      if (n >= 2000) late = Math.max(late, peak(engine.state));
    }
    return late / early;
  }

  test('is stable at its limit between any walls', () =>
    holds(withAnyWalls(id), (problem) => void expect(growth(problem, 1)).toBeLessThan(30)));

  test('is unstable just beyond its limit where the chamber has modes', () =>
    holds(withModes(id), (problem) => {
      // It may have overflowed.
      expect(growth(problem, 1.02)).not.toBeLessThan(1e3);
    }));
});
