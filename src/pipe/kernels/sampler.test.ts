import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../../fixtures/arbitraries';
import { boundaryOf } from '../../physics/walls';
import { Sampler } from './sampler';

test.each([
  [{ kind: 'pulse', heat: 2, duration: 2 }, (t) => (t < 2 ? 1 - Math.cos(Math.PI * t) : 0)],
  [{ kind: 'sine', amplitude: 1, frequency: 3 }, (t) => Math.sin(6 * Math.PI * t)],
  [{ kind: 'temperature', rise: 2, riseTime: 1 }, (t) => (t < 1 ? 1 - Math.cos(Math.PI * t) : 2)],
  [{ kind: 'table', times: [0, 1, 2], flux: [0, 1, 0] }, (t) => Math.max(0, 1 - Math.abs(t - 1))],
])('%j is sampled right through repeats, skips and returns', (wall, formula) => {
  const interval = 1e-3;
  const stretches = fc.array(fc.tuple(fc.constantFrom(0, 1, 2, 0.5, -7), fc.nat(1500)), { minLength: 1 });
  fc.assert(
    fc.property(stretches, (stretches) => {
      const sampler = new Sampler(boundaryOf(wall), interval);
      let [count, worst] = [0, 0];
      for (const [jump, length] of stretches) {
        count = Math.max(0, count + jump);
        for (let i = 0; i <= length; i++) {
          const time = (count += Math.sign(i)) * interval;
          worst = Math.max(worst, Math.abs(sampler.value(time) - formula(time)));
        }
      }
      expect(worst).toBeLessThan(1e-12);
    }),
    SEEDED,
  );
});
