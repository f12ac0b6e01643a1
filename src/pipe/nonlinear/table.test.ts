import fc from 'fast-check';
import { expect, test } from 'vitest';
import { densityAt } from '../../fluids/density';
import { isTwoPhase } from '../../fluids/saturation';
import { stateAt } from '../../fluids/state';
import { Medium } from './medium';
import { PRESSURE } from './patch';
import { emptyProperties, PropertyTable } from './table';
import { GAS, paperProblem, SUPERCRITICAL } from './testProblems';

const share = fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => n / 1e9);
const change = (down, up) =>
  fc.tuple(fc.constantFrom(-down, up, up), share).map(([reach, x]) => reach * 1e-6 ** (x * x));

function interpolate(table, volume, energy) {
  const properties = emptyProperties(1);
  const pressureByVolume = new Float64Array(1);
  table.locate(Float64Array.of(volume), Float64Array.of(energy));
  table.readAll(properties);
  table.readVolumeSlope(PRESSURE, properties.pressure.byEnergy, pressureByVolume);
  return { ...properties, pressureByVolume };
}

test.each([
  [SUPERCRITICAL, [5, 700], [0.1, 3]],
  [GAS, [80, 790], [0.5, 5]],
  [{ name: 'co2', temperature: 304.1292, density: 467.6 }, [0.001, 1], [1e-5, 0.02]],
  [{ name: 'sf6', temperature: 318.8, density: 742.3 }, [10, 250], [0.1, 2]],
  [{ name: 'water', temperature: 277, pressure: 1e5 }, [3, 300], [0.9, 500]],
  [{ name: 'nitrogen', temperature: 70, pressure: 3.2e6 }, [5, 200], [0.2, 1]],
  [{ name: 'xenon', temperature: 289.8, density: 1102.9 }, [10, 250], [0.1, 2]],
])(
  'around %j the error is under 1e-6 of the change from rest, and 1e-4 in transport',
  (fluid, warming, squeezing) => {
    const medium = new Medium(paperProblem(fluid), 'nonlinear');
    const { id, rest, pipe, work } = medium;
    const table = new PropertyTable(medium, 1);
    const property = fc.property(change(...warming), change(...squeezing), (dT, dp) => {
      const T = rest.temperature + dT;
      const state = stateAt(id, T, densityAt(id, T, rest.pressure * (1 + dp)));
      fc.pre(!isTwoPhase(id, T, state.density));
      const volume = rest.density / state.density - 1;
      const energy =
        (state.energy - rest.energy + (rest.pressure * volume) / rest.density) / (rest.cv * rest.temperature);
      const { temperature, pressure, conduction, friction, pressureByVolume } = interpolate(
        table,
        volume,
        energy,
      );
      const [theta, p] = [dT / rest.temperature, (state.pressure - rest.pressure) / pipe.scales.pressure];
      const bound = 1e-6 * Math.max(1e-5, Math.abs(theta) + Math.abs(p));
      const ratio = (key) => (state[key] * state.density) / (rest[key] * rest.density);
      expect(Math.abs(temperature.value[0] - theta)).toBeLessThan(bound);
      expect(Math.abs(pressure.value[0] - p)).toBeLessThan(bound);
      expect(Math.abs(conduction.value[0] / ratio('conductivity') - 1)).toBeLessThan(1e-4);
      expect(Math.abs(friction.value[0] / ratio('viscosity') - 1)).toBeLessThan(1e-4);
      // Smooth: the slopes give the heat capacity and the speed of sound.
      const impedance = Math.sqrt(work * p * pressure.byEnergy[0] - pressureByVolume[0]);
      expect(Math.abs((temperature.byEnergy[0] * state.cv) / rest.cv - 1)).toBeLessThan(1e-3);
      expect(Math.abs(impedance / ratio('soundSpeed') - 1)).toBeLessThan(1e-3);
    });
    fc.assert(property, { seed: 2503, numRuns: 300 });
  },
);

test('rest is exact, and a change of 1e-20 follows the linear model', () => {
  const problem = paperProblem(SUPERCRITICAL);
  const { B, gamma } = problem.pipe;
  const table = new PropertyTable(new Medium(problem, 'nonlinear'), 1);
  const { temperature, pressure } = interpolate(table, 0, 1e-20);
  expect(temperature.value[0] / 1e-20).toBeCloseTo(1, 6);
  expect(pressure.value[0] / 1e-20 / (B / gamma)).toBeCloseTo(1, 6);
  expect(interpolate(table, 0, 0).pressure.value[0]).toBe(0);
});
