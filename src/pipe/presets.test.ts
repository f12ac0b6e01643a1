import { expect, test } from 'vitest';
import { readingsOf } from '../../fixtures/scenes';
import { pistonTime } from '../physics/fluid';
import { PRESETS } from './presets';

/** A preset's run on the method and time axis that it opens with, or on another method. */
function opened(preset, method = PRESETS[preset].scenario.methods[0]) {
  return readingsOf({ preset, changes: { methods: [method] }, display: PRESETS[preset].show });
}

/** The mean of f between two limits, by the midpoint rule. */
function mean(f, from, to, count = 400) {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += f(from + ((i + 0.5) * (to - from)) / count);
  return sum / count;
}

test('the xenon step follows the curve of Onuki and Ferrell to 2 %, and most of the way up', async () => {
  const r = await opened('lab-step');
  const { fluid, scenario } = r.problem;
  // 1 − eˢ erfc √s, with eˢ erfc √s = (2/√π) ∫ exp(−u² − 2u√s) du.
  const share = (s) =>
    1 - (12 / Math.sqrt(Math.PI)) * mean((u) => Math.exp(-u * (u + 2 * Math.sqrt(s))), 0, 6);
  for (const time of [0.1, 0.3, 1, 3, 10, r.end]) {
    const s = (time - scenario.front.riseTime / 2) / pistonTime(fluid, scenario.length);
    expect(Math.abs(r.at('temperature', 0.5, time) / (r.drive * share(s)) - 1)).toBeLessThan(0.02);
  }
  expect(r.at('temperature', 0.5)).toBeGreaterThan(0.75 * r.drive);
});

test('the film heater is within 2 % of the real fluid, and the thermostat takes back half of the warming', async () => {
  const [r, real] = [await opened('lab-heater'), await opened('lab-heater', 'boukari-nonlinear')];
  for (const field of ['temperature', 'pressure']) {
    expect(r.gap(real, field, 0.5)).toBeLessThan(0.02 * real.peak(field, 0.5));
  }
  expect(r.at('temperature', 0.5)).toBeLessThan(0.5 * r.peak('temperature', 0.5));
});

test('each echo on the far wall is within 2 % of the pulse 2 G q/a, spread by viscosity and conduction', async () => {
  const r = await opened('lab-echoes');
  const { viscosity, bulkViscosityRatio, density, soundSpeed } = r.problem.fluid;
  const { gamma, diffusivity, gruneisen, acousticTime } = r.groups;
  const damping = (gamma - 1) * diffusivity + ((4 / 3 + bulkViscosityRatio) * viscosity) / density;
  for (const crossings of [1, 3]) {
    const arrival = crossings * acousticTime;
    const spread = Math.sqrt(damping * arrival) / soundSpeed;
    // The pulse is (1 + cos)/2 about its crest, and diffusion damps the cosine alone.
    const crest = (1 + Math.exp(-(((2 * Math.PI * spread) / r.pulse) ** 2) / 2)) / 2;
    const height = r.peak('pressure', 1, arrival - r.pulse, arrival + 2 * r.pulse);
    expect(Math.abs(height / ((2 * crest * gruneisen * r.drive) / soundSpeed) - 1)).toBeLessThan(0.02);
  }
});
