import { expect, test } from 'vitest';
import { FLUID_IDS } from '../catalogue';
import { densityAt } from '../density';
import { isTwoPhase } from '../saturation';
import { stateAt } from '../state';
import { phaseMap, sampleMap } from './phaseMap';
import { phaseWindow } from './phasePlane';

const SIZE = 41;
const edges = ([from, to]) => new Float64Array(SIZE + 1).map((_, i) => from + ((to - from) * i) / SIZE);
const centre = (values, i) => (values[i] + values[i + 1]) / 2;

function mapOf(id, plane, window) {
  const task = phaseMap({ id, quantity: 'gamma', length: 1, window }, plane);
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
  }
}

test.each(FLUID_IDS.flatMap((id) => [undefined, 1].map((reach) => [id, reach])))(
  'the map of γ for %s (± %s K) is within 2 percent of cp/cv in 99 of 100 pixels',
  (id, reach) => {
    const window = phaseWindow(id, reach);
    const [x, y] = [edges(window.temperature), edges(window.pressure.toReversed())];
    const values = sampleMap(mapOf(id, 'pressure', window), x, y);
    const misses = values.filter((value, i) => {
      const temperature = centre(x, i % SIZE);
      const { cp, cv } = stateAt(
        id,
        temperature,
        densityAt(id, temperature, centre(y, Math.floor(i / SIZE))),
      );
      return !(Math.abs((value * cv) / cp - 1) < 0.02);
    });
    expect(misses.length).toBeLessThan(0.01 * values.length);
  },
);

test('the density map is blank under the dome and nowhere else, but for its rim', () => {
  const window = phaseWindow('co2', 10);
  const [x, y] = [edges(window.density), edges(window.temperature.toReversed())];
  const values = sampleMap(mapOf('co2', 'density', window), x, y);
  const wrong = values.filter(
    (value, i) =>
      Number.isNaN(value) !== isTwoPhase('co2', centre(y, Math.floor(i / SIZE)), centre(x, i % SIZE)),
  );
  expect(wrong.length).toBeLessThan(0.005 * values.length);
});
