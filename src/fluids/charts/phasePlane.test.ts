import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FLUID_IDS } from '../catalogue';
import { resolveFluid } from '../resolve';
import { phaseWindow, placeState } from './phasePlane';

const whole = phaseWindow('co2');

test('wherever the point is dragged, the fluid can rest there, and it is drawn where it is', () => {
  const share = fc.oneof(
    fc.constantFrom(0, 0.5, 1),
    fc.integer({ min: -200, max: 1200 }).map((n) => n / 1000),
  );
  const along = ([low, high], part) => low + part * (high - low);
  fc.assert(
    fc.property(
      fc.constantFrom(...FLUID_IDS),
      fc.constantFrom('pressure', 'density'),
      fc.constantFrom(undefined, 10, 1, 0.1),
      share,
      share,
      (id, plane, reach, across, up) => {
        const window = phaseWindow(id, reach);
        const wanted = { temperature: along(window.temperature, across), level: along(window[plane], up) };
        const { fluid, level } = placeState(id, plane, wanted, window);
        expect(resolveFluid(fluid)[plane] / level).toBeCloseTo(1, 4);
      },
    ),
    { seed: 4, numRuns: 1500 },
  );
});

test('a free state keeps only the digits that a pointer can mean', () => {
  expect(placeState('co2', 'pressure', { temperature: 320.1234, level: 9.87654e6 }, whole)).toEqual({
    fluid: { name: 'co2', temperature: 320.1, pressure: 9.88e6 },
    level: 9.88e6,
  });
});

test.each([
  [200, 'vapour'],
  [800, 'liquid'],
])('under the dome at %d kg/m³ the state is held at saturated %s', (level, phase) => {
  const { fluid, held } = placeState('co2', 'density', { temperature: 270, level }, whole);
  expect(fluid.saturated).toBe(phase);
  expect(held).toContain(`saturated ${phase}`);
});

test('a point just under the flat top of the dome moves up to it, not far to the side', () => {
  expect(placeState('co2', 'density', { temperature: 300, level: 420 }, whole).level).toBeGreaterThan(400);
});

test.each([
  ['co2', 'pressure', 100, 5e6, /triple point/],
  ['co2', 'pressure', 300, -1, /vacuum/],
  ['co2', 'pressure', 900, 5e6, /edge of the diagram/],
  ['sf6', 'density', 400, 1900, /150 MPa/],
])('%s in the %s plane at %d K and %d is held, and says why', (id, plane, temperature, level, reason) => {
  expect(placeState(id, plane, { temperature, level }, phaseWindow(id)).held).toMatch(reason);
});
