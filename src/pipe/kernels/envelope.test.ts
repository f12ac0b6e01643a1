import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyWall, problems, SEEDED } from '../../../fixtures/arbitraries';
import { largestGap } from '../../../fixtures/load';
import { FIELDS } from '../../physics/fields';
import { SCHEMES } from '../../schemes/schemes';
import { solveTo } from '../methods/solver';
import { Stepper } from '../methods/stepper';

test.each(Object.entries(SCHEMES))(
  'a sweep of %s gives the extremes of reading it at every stop, and the values at the last',
  (_, scheme) => {
    const gaps = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 40 });
    const property = fc.property(problems({ front: anyWall, rear: anyWall }), gaps, ({ pipe }, gaps) => {
      let steps = 0;
      const times = gaps.map((gap) => (steps += gap) * pipe.step);
      const plain = new Stepper(scheme, pipe);
      const snapshots = times.map((time) => structuredClone(solveTo(plain, time)));
      const tuned = new Stepper(scheme, pipe);
      const { count, look } = tuned.sweep(times, 0);
      expect(count).toBe(times.length);
      FIELDS.forEach((field, f) => {
        const extremes = (extreme) =>
          Float32Array.from(
            snapshots[0][field],
            (_, cell) => pipe.scales[field] * extreme(...snapshots.map((it) => it[field][cell])),
          );
        const part = (array) => array.subarray(f * pipe.cells, (f + 1) * pipe.cells);
        const last = snapshots.at(-1)[field].map((value) => pipe.scales[field] * value);
        expect(largestGap(part(look.values), last), field).toBe(0);
        expect(largestGap(part(look.least), extremes(Math.min)), field).toBe(0);
        expect(largestGap(part(look.greatest), extremes(Math.max)), field).toBe(0);
      });
      expect(tuned.read()).toEqual(plain.read());
    });
    fc.assert(property, SEEDED);
  },
);
