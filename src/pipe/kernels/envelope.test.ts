import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyWall, problems, SEEDED } from '../../../fixtures/arbitraries';
import { largestGap } from '../../../fixtures/load';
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
      FIELDS.forEach((field, f) => {
        const extremes = (extreme) =>
          Float32Array.from(
            snapshots[0][field],
            (_, cell) => pipe.scales[field] * extreme(...snapshots.map((it) => it[field][cell])),
          );
        expect(largestGap(bounds.least[f], extremes(Math.min)), field).toBe(0);
        expect(largestGap(bounds.greatest[f], extremes(Math.max)), field).toBe(0);
      });
      expect(tuned.read()).toEqual(plain.read());
    });
    fc.assert(property, SEEDED);
  },
);
