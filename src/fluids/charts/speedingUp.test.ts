import { expect, test } from 'vitest';
import { FLUID_IDS } from '../catalogue';
import { criticalIsochore } from './speedingUp';

test.each(FLUID_IDS)(
  'from 10 K to 0.1 K above Tc, %s diffuses ever slower and its piston acts ever faster',
  (id) => {
    const points = criticalIsochore(id, 1e-3).filter(({ distance }) => distance >= 0.1 && distance <= 10);
    expect(points).toHaveLength(41);
    points.slice(1).forEach((farther, i) => {
      expect(points[i].diffusion).toBeGreaterThan(farther.diffusion);
      expect(points[i].piston).toBeLessThan(farther.piston);
    });
  },
);
