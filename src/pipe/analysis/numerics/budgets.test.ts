import { expect, test } from 'vitest';
import { peak, referenceProblem } from '../../../../fixtures/load';
import { finish } from '../../../physics/finish';
import { SCHEME_IDS } from '../../../schemes/schemes';
import { regrid } from '../trial';
import { budgetsOf } from './budgets';

const wave = referenceProblem('wave');
const short = { ...regrid(wave.pipe, 50, 0.8), duration: 10 };

test.each(SCHEME_IDS)('with %s mass is kept, and all energy comes irreversibly from the wall', (id) => {
  const { mass, energy, heat, scales } = finish(budgetsOf(short, id));
  expect(peak(mass.reversible) + peak(mass.irreversible)).toBeLessThan(1e-15 * scales.mass);
  expect(peak(energy.reversible)).toBeLessThan(1e-15 * scales.energy);
  expect(heat.at(-1)).toBeCloseTo(wave.scenario.front.heat, 12);
  expect(energy.irreversible.at(-1) / wave.scenario.front.heat).toBeCloseTo(1, 3);
});

test.each(SCHEME_IDS)('with %s steady conduction produces entropy at the rate W² X/(λ T²)', (id) => {
  const [flux, length] = [1000, 1e-8];
  const { pipe, fluid } = referenceProblem('wave', {
    length,
    duration: 1e-8,
    front: { kind: 'constant', flux },
    rear: { kind: 'constant', flux: -flux },
    grid: { cells: 10, courant: 0.1 },
  });
  const { time, entropy } = finish(budgetsOf(pipe, id));
  const rate = (entropy.irreversible.at(-1) - entropy.irreversible.at(-101)) / time[100];
  // Between the centres of the first and last cell lie nine tenths of the pipe.
  expect(rate / ((flux ** 2 * 0.9 * length) / (fluid.conductivity * fluid.temperature ** 2))).toBeCloseTo(
    1,
    2,
  );
});

test('without losses RK4 keeps producing entropy, while both splittings only wobble', () => {
  const growth = (id) => {
    const { reversible } = finish(budgetsOf({ ...short, kappa: 0, duration: 20 }, id)).entropy;
    return peak(reversible.slice(-250)) / peak(reversible.slice(0, 250));
  };
  expect(growth('splitting')).toBeLessThanOrEqual(1);
  expect(growth('symmetric')).toBeLessThanOrEqual(1);
  expect(growth('rk4')).toBeGreaterThan(1.2);
});

test('at a temperature wall the energy gained is the heat drawn in', () => {
  const { pipe } = referenceProblem('thermostat', { grid: { cells: 20, courant: 0.9 } });
  const { energy, heat } = finish(budgetsOf({ ...pipe, duration: 20 }, 'splitting'));
  expect(energy.irreversible.at(-1) / heat.at(-1)).toBeCloseTo(1, 10);
});

test('at a temperature wall a note gives the true heat: that of a half-space, without expansion', () => {
  const fluid = { ...referenceProblem('lab-step').fluid, expansion: 0 };
  const front = { kind: 'temperature', rise: 0.01, riseTime: 0 };
  const { pipe } = referenceProblem('lab-step', { fluid, front, duration: 1e-3 });
  const { notes, time } = finish(budgetsOf(pipe, 'symmetric'));
  const heat = 0.02 * Math.sqrt((fluid.conductivity * fluid.density * fluid.cp * time.at(-1)) / Math.PI);
  expect(notes.at(-1)).toContain(`${heat.toPrecision(3)} J/m²`);
});
