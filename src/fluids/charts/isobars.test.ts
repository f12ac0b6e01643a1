import { expect, test } from 'vitest';
import { CATALOGUE, FLUID_IDS } from '../catalogue';
import { ridgeAt } from '../ridge';
import { stateAt } from '../state';
import { isobars, propertiesOf } from './isobars';

function isobarsOf(id) {
  const task = isobars(id);
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
  }
}

test.each(FLUID_IDS)('the isobars of %s reach the peak of cp, and only the lowest one boils', (id) => {
  const [lowest, ...rest] = isobarsOf(id);
  const [liquid, vapour] = [lowest.branches[0].at(-1), lowest.branches[1][0]];
  expect(liquid.temperature).toBe(vapour.temperature);
  expect(liquid.density).toBeGreaterThan(2 * vapour.density);
  for (const { reducedPressure, branches } of rest) {
    expect(branches).toHaveLength(1);
    const peak = ridgeAt(id, reducedPressure * CATALOGUE[id].criticalPressure).cp;
    expect(Math.max(...branches[0].map(({ cp }) => cp)) / peak).toBeCloseTo(1, 2);
  }
});

test('γ/(ρ a²) is the isothermal compressibility', () => {
  const state = stateAt('co2', 305, 400);
  expect(propertiesOf(state).compressibility / state.compressibility).toBeCloseTo(1, 10);
});
