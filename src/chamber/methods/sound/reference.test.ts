import { expect, test } from 'vitest';
import { referenceChamber, referenceFields, runTo } from '../../../../fixtures/chambers';
import { largestGap, peak } from '../../../../fixtures/load';
import { SCHEME_IDS } from '../../../schemes/schemes';
import { start } from '../modes/exact';
import { COMPONENTS } from '../solver';
import { ChamberStepper } from './stepper';

function expectReference(solver, { scales, step }, file, tolerance) {
  for (const expected of referenceFields(file)) {
    runTo(solver, Math.round(expected.time / scales.time / step) * step);
    for (const component of COMPONENTS) {
      const scale = scales[component] ?? scales.velocity;
      const gap = largestGap(
        solver.read(component).map((value) => value * scale),
        expected[component],
      );
      expect(gap, `${component} at ${expected.time} s`).toBeLessThan(tolerance * peak(expected[component]));
    }
  }
}

const WAYS = {
  plain: { tuned: false, leap: 'never' },
  tuned: { leap: 'never' },
  leaping: { leap: 'always' },
};
const cases = ['wire', 'walls'].flatMap((name) =>
  SCHEME_IDS.flatMap((id) => Object.keys(WAYS).map((way) => [name, id, way])),
);

test.each(cases)('%s by %s, %s, matches the independent implementation', (name, id, way) => {
  const { chamber } = referenceChamber(name);
  expectReference(new ChamberStepper(id, chamber, WAYS[way]), chamber, `${name}.${id}`, 1e-8);
});

test('the exact solution for a wire matches the independent implementation', () => {
  const problem = referenceChamber('wire');
  expectReference(start(problem), problem.chamber, 'wire.exact', 1e-4);
});
