import fc from 'fast-check';
import { expect, test } from 'vitest';
import { largestGap } from '../../../fixtures/load';
import { multiplyLarge, multiplyRows } from './product';

test('the tuned product equals the plain one, for any shape and any rows', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 70 }),
    fc.nat(8),
    fc.nat(),
    fc.nat(),
    (size, extra, a, b) => {
      const shape = { size, width: size + extra };
      const [from, to] = [a % (size + 1), b % (size + 1)].sort((x, y) => x - y);
      const matrix = (seed) => new Float64Array(size * shape.width).map((_, i) => Math.sin(seed + i * i));
      const [plain, tuned] = [multiplyRows, multiplyLarge].map((multiply) => {
        const out = matrix(3);
        multiply(matrix(1), matrix(2), out, shape, from, to);
        return out;
      });
      expect(largestGap(tuned, plain)).toBeLessThan(1e-13);
    },
  );
  fc.assert(property, { seed: 14, numRuns: 100 });
});
