import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { largestGap, peak, referenceProblem, referenceResults } from '../../../fixtures/load';
import { startMethod } from './methods';
import { solveTo } from './solver';

const files = readdirSync(new URL('../../../fixtures/reference/expected', import.meta.url)).map((file) =>
  file.replace('.csv', ''),
);

async function peakVelocity(problem, method) {
  const solver = await startMethod(method, problem);
  const heating = problem.pipe.front.quietFrom;
  return Math.max(...[0.25, 0.5, 0.75, 1].map((share) => peak(solveTo(solver, share * heating).velocity)));
}

test.each(files)('%s matches the independent implementation', async (file) => {
  const [name, method, long] = file.split('.');
  const tolerance = long ? 1e-5 : ({ exact: 1e-4, boukari: 1e-3 }[method] ?? 1e-8);
  const problem = referenceProblem(name);
  const { scales, step } = problem.pipe;
  const solver = await startMethod(method, problem);
  for (const expected of referenceResults(file)) {
    const snapshot = solveTo(solver, Math.round(expected.time / scales.time / step) * step);
    for (const field of ['temperature', 'density', 'pressure', 'velocity']) {
      // The laboratory cells' files leave out the ringing, and with it the velocity.
      if (expected[field][0] === undefined) continue;
      const size =
        long && field === 'velocity'
          ? scales.velocity * (await peakVelocity(problem, method))
          : peak(expected[field]);
      const gap = largestGap(
        snapshot[field].map((value) => value * scales[field]),
        expected[field],
      );
      expect(gap, `${field} at ${expected.time} s`).toBeLessThanOrEqual(tolerance * size);
    }
  }
});
