import { afterEach, expect, test, vi } from 'vitest';
import { largestGap, peak } from '../../../fixtures/load';
import { PRESETS } from '../presets';
import { prepare } from '../scenario';
import { startMethod } from './methods';
import { solveTo } from './solver';

const { scenario } = PRESETS.wave;
const withHeat = (factor, changes = {}) =>
  prepare({ ...scenario, front: { ...scenario.front, heat: factor * scenario.front.heat }, ...changes });

afterEach(() => vi.unstubAllGlobals());

test.each([1e-200, 1e200])('with %d times the heat, only an unstable run blows up', async (factor) => {
  const usual = solveTo(await startMethod('splitting', await withHeat(1)), 5).temperature;
  const scaled = solveTo(await startMethod('splitting', await withHeat(factor)), 5).temperature;
  expect(
    largestGap(
      scaled.map((value) => value / factor),
      usual,
    ),
  ).toBeLessThan(1e-11 * peak(usual));

  const unstable = await startMethod(
    'splitting',
    await withHeat(factor, { grid: { cells: 100, courant: 1.1 } }),
  );
  expect(() => solveTo(unstable, 5)).toThrow(expect.objectContaining({ reason: 'blow-up' }));
});

test.each(['splitting', 'symmetric', 'rk4'])('without WebAssembly, %s gives the same', async (method) => {
  const problem = await withHeat(1);
  const tuned = solveTo(await startMethod(method, problem), 1).temperature;
  vi.stubGlobal('WebAssembly', undefined);
  vi.resetModules();
  expect((await import('../kernels/kernelMemory')).KernelMemory.fits(problem.pipe)).toBe(false);
  const plain = solveTo(await (await import('./methods')).startMethod(method, problem), 1).temperature;
  expect(largestGap(plain, tuned)).toBeLessThan(1e-12 * peak(tuned));
});
