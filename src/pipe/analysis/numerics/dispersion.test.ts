import { expect, test } from 'vitest';
import { referenceProblem } from '../../../../fixtures/load';
import { finish } from '../../../physics/finish';
import { boundaryOf } from '../../../physics/walls';
import { exactWave } from '../../../schemes/waves';
import { regrid } from '../trial';
import { amplificationOf, limitsOf } from './amplification';
import { dispersionOf, schemeWave } from './dispersion';
import { heatingSpectrum } from './spectrum';

const wave = referenceProblem('wave').pipe;
const ideal = (courant) => ({ ...regrid(wave, 100, courant), kappa: 0, mu: 0 });

test.each(['splitting', 'symmetric'])('without losses %s has the leapfrog’s speed, exact at Co = 1', (id) => {
  for (const m of [1, 20, 90]) {
    const half = (m * Math.PI) / 200;
    expect(schemeWave(id, ideal(0.5), m).speed).toBeCloseTo(
      Math.asin(0.5 * Math.sin(half)) / (0.5 * half),
      10,
    );
    expect(schemeWave(id, ideal(1), m).speed).toBeCloseTo(1, 10);
  }
});

test('RK4 keeps the grid’s slowness, and damps by (ωh)⁶/144 a step', () => {
  const [pipe, half] = [ideal(0.2), (20 * Math.PI) / 200];
  const { speed, damping } = schemeWave('rk4', pipe, 20);
  expect(speed).toBeCloseTo(Math.sin(half) / half, 5);
  expect((damping * pipe.step) / ((0.4 * Math.sin(half)) ** 6 / 144)).toBeCloseTo(1, 2);
});

test('exact sound decays at Kirchhoff’s rate when long, and is isothermal when short', () => {
  const { pipe } = referenceProblem('wave-viscous');
  const kirchhoff = (Math.PI ** 2 / 2) * ((pipe.gamma - 1) / pipe.peclet + pipe.mu);
  expect(exactWave(pipe, Math.PI).damping / kirchhoff).toBeCloseTo(1, 5);
  expect(exactWave(wave, 1e8).speed).toBeCloseTo(1 / Math.sqrt(wave.gamma), 5);
});

test('a pulse has the Hann window’s spectrum, a triangle sinc², and a constant flux 1/ω', () => {
  const pulse = boundaryOf({ kind: 'pulse', heat: 3, duration: 2 });
  const triangle = boundaryOf({ kind: 'table', times: [1, 2, 3], flux: [0, 1, 0] });
  for (const omega of [0.3, 2, 11]) {
    const hann = (3 * Math.sin(omega)) / omega / (1 - (omega / Math.PI) ** 2);
    expect(heatingSpectrum(pulse, 9, omega)).toBeCloseTo(Math.abs(hann), 12);
    expect(heatingSpectrum(triangle, 9, omega)).toBeCloseTo((Math.sin(omega / 2) / (omega / 2)) ** 2, 12);
    expect(heatingSpectrum(boundaryOf({ kind: 'constant', flux: 5 }), 9, omega)).toBeCloseTo(5 / omega, 12);
  }
});

test('in the wave case RK4’s ripples trail ten times as far as the splitting’s', () => {
  const { lag } = finish(dispersionOf(wave)).ripple;
  expect(lag.splitting).toBeGreaterThan(0);
  expect(lag.rk4).toBeGreaterThan(10 * lag.splitting);
});

test('a pipe at rest has dispersion but no spectrum', () => {
  const { spectrum, ripple } = finish(dispersionOf({ ...wave, front: wave.rear }));
  expect(new Set(spectrum)).toEqual(new Set([0]));
  expect(ripple.waves.rk4.speed).toBeLessThan(1);
});

test.each([
  ['splitting', 0.9886],
  ['symmetric', 1.00012],
  ['rk4', 1.42626],
])('a factor of %s leaves the unit circle at Co = %f', (id, limit) => {
  expect(amplificationOf(id, regrid(wave, 100, limit - 1e-4)).worst).toBeUndefined();
  expect(amplificationOf(id, regrid(wave, 100, limit + 1e-4)).worst.size).toBeGreaterThan(1);
});

test('sound sets the limit at a high Péclet number, and conduction at a low one', () => {
  const { peclets, curves } = finish(limitsOf(wave));
  expect(curves.splitting.at(-1)).toBeCloseTo(1, 3);
  expect(curves.rk4.at(-1)).toBeCloseTo(Math.SQRT2, 2);
  // Each half step of the midpoint rule needs 4 N² κ h/2 ≤ 2.
  expect(curves.symmetric[0] / (peclets[0] / (100 * wave.gamma))).toBeCloseTo(1, 1);
});
