import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyWall, problems, SEEDED } from '../../../fixtures/arbitraries';
import { largestGap, peak } from '../../../fixtures/load';
import { FIELDS } from '../../physics/fields';
import { SCHEMES } from '../../schemes/schemes';
import { solveTo } from '../methods/solver';
import { Stepper } from '../methods/stepper';

test.each(Object.entries(SCHEMES))(
  'a sweep of %s gives the extremes of reading it at every stop',
  (_, scheme) => {
    const gaps = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 2, maxLength: 40 });
    const property = fc.property(problems({ front: anyWall, rear: anyWall }), gaps, ({ pipe }, gaps) => {
      let steps = 0;
      const times = gaps.map((gap) => (steps += gap) * pipe.step);
      const plain = new Stepper(scheme, pipe);
      const snapshots = times.map((time) => structuredClone(solveTo(plain, time)));
      const tuned = new Stepper(scheme, pipe);
      const { count, bounds } = tuned.sweep(times, 0);
      expect(count).toBe(times.length);
      for (const field of FIELDS) {
        [Math.min, Math.max].forEach((extreme, side) => {
          const expected = snapshots[0][field].map((_, cell) =>
            extreme(...snapshots.map((it) => it[field][cell])),
          );
          expect(largestGap(bounds[side][field], expected), field).toBeLessThanOrEqual(
            1e-12 * peak(expected),
          );
        });
      }
      expect(tuned.read()).toEqual(plain.read());
    });
    fc.assert(property, SEEDED);
  },
);
