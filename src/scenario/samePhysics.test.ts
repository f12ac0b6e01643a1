import { expect, test } from 'vitest';
import { referenceScenario } from '../../fixtures/load';
import { samePhysics } from './samePhysics';

const piston = referenceScenario('piston');

test('the title, the methods and the probes are not physics', () => {
  const other = { ...structuredClone(piston), title: 'Another', methods: ['rk4'], probes: [0.5] };
  expect(samePhysics(piston, other)).toBe(true);
});

test.each([{ length: 1 }, { grid: { ...piston.grid, cells: 7 } }, { gravity: 9.81 }])(
  'any other key is, even one that is new: %o',
  (change) => {
    const changed = { ...piston, ...change };
    expect([samePhysics(piston, changed), samePhysics(changed, piston)]).toEqual([false, false]);
  },
);
