// The pipe and the chamber share no solver, so each is an independent check of the other.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyWall, fluxWall, problems, SEEDED } from '../fixtures/arbitraries';
import { referenceChamber, runTo } from '../fixtures/chambers';
import { largestGap, peak } from '../fixtures/load';
import { startChamberMethod } from './chamber/methods/methods';
import { startMethod } from './pipe/methods/methods';

test.each(['splitting', 'symmetric', 'rk4', 'exact'])(
  'by %s, a slipping chamber that is heated from its sides is the pipe in every row',
  (id) => {
    // A sudden start takes the pipe's exact solution seconds.
    const wall =
      id === 'exact' ? fluxWall.filter(({ kind }) => kind === 'pulse' || kind === 'sine') : anyWall;
    const shapes = fc.record({
      rows: fc.integer({ min: 4, max: 7 }),
      steps: fc.integer({ min: 1, max: 600 }),
    });
    const property = fc.asyncProperty(
      problems({ front: wall, rear: wall }),
      shapes,
      async (problem, { rows, steps }) => {
        const { fluid, viscous, length, front, rear, grid, duration } = problem.scenario;
        const { cells, step } = problem.pipe;
        // Rows so high hardly lower the stability limit.
        const chamber = {
          width: length,
          height: 10 * length,
          left: front,
          right: rear,
          slip: true,
          heaters: [],
        };
        const box = referenceChamber('ring', { fluid, viscous, duration, chamber, grid: { ...grid, rows } });
        const own = runTo(await startChamberMethod(id, box), steps * step);
        const pipe = runTo(await startMethod(id, problem), steps * step).read();
        const expected = {
          temperature: pipe.temperature,
          density: pipe.density,
          vx: pipe.velocity,
          vy: new Float64Array(cells),
        };
        const size = peak(Object.values(expected).map(peak));
        for (const component in expected) {
          const inEveryRow = Array.from({ length: cells * rows }, (_, c) => expected[component][c % cells]);
          expect(largestGap(own.read(component), inEveryRow), component).toBeLessThanOrEqual(
            (id === 'exact' ? 1e-4 : 1e-9) * size,
          );
        }
      },
    );
    return fc.assert(property, { ...SEEDED, numRuns: id === 'exact' ? 2 : 12 });
  },
);
