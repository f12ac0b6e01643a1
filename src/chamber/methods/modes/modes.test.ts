import { describe, expect, test } from 'vitest';
import { referenceChamber, runTo } from '../../../../fixtures/chambers';
import { largestGap, mean, peak } from '../../../../fixtures/load';
import { SCHEME_IDS } from '../../../schemes/schemes';
import { wireShape } from '../../wireShape';
import { COMPONENTS } from '../solver';
import { layoutOf } from '../sound/layout';
import { ChamberStepper } from '../sound/stepper';
import { start } from './exact';
import { continuousExcitations } from './excitations';
import { continuously } from './moves';
import { sumWithin } from './serialSum';

const { fluid } = referenceChamber('wire');
const crossing = 1e-4 / fluid.soundSpeed;
const solverOf = (id, problem, options) =>
  id === 'exact' ? start(problem) : new ChamberStepper(id, problem.chamber, options);
const gapOver = (values, expected) => largestGap(values, expected) / peak(expected);

const SIGNALS = {
  pulse: { kind: 'pulse', heat: 2e-8, duration: 0.7 * crossing },
  constant: { kind: 'constant', flux: 0.05 },
  sine: { kind: 'sine', amplitude: 0.05, frequency: 1.3 / crossing },
  table: {
    kind: 'table',
    times: [0.1, 0.4, 0.5, 1].map((time) => time * crossing),
    flux: [0, 0.05, -0.02, 0],
  },
  'long table': {
    kind: 'table',
    times: Array.from({ length: 101 }, (_, i) => (i * crossing) / 80),
    flux: Array.from({ length: 101 }, (_, i) => 0.05 * Math.sin(i / 7)),
  },
};

test.each(Object.keys(SIGNALS))(
  'on oblong cells, RK4 approaches the exact solution for three wires at second order: %s',
  (kind) => {
    const heaters = [
      { x: 0.3, y: 0.6, radius: 8e-6, signal: SIGNALS[kind] },
      { x: 1, y: 0.05, radius: 1.2e-5, signal: SIGNALS[kind] },
      { x: 0.8, y: 0.8, radius: 1e-5, signal: { ...SIGNALS.pulse, heat: -1e-8 } },
    ];
    const [coarse, fine] = [1, 2].map((factor) => {
      const grid = { cells: 24 * factor, rows: 30 * factor, courant: 0.5 };
      const problem = referenceChamber('wire', { chamber: { heaters }, grid });
      const [own, exact] = ['rk4', 'exact'].map((id) => runTo(solverOf(id, problem), 1.5));
      return COMPONENTS.map((component) => gapOver(own.read(component), exact.read(component)));
    });
    COMPONENTS.forEach((component, i) =>
      expect(Math.log2(coarse[i] / fine[i]), component).toBeGreaterThan(1.7),
    );
  },
);

describe.each([...SCHEME_IDS, 'exact'])('%s, over seconds', (id) => {
  const pulse = { kind: 'pulse', heat: 1e-3, duration: 1e-3 };

  test.each([
    [128, 96],
    [1024, 4],
    [4, 1024],
  ])(
    'spreads a wire’s heat in a centimetre as a Gaussian over the piston effect’s even warming, on %i × %i cells',
    (cells, rows) => {
      const heaters = [{ x: 0.4, y: 0.55, radius: 4e-4, signal: pulse }];
      const problem = referenceChamber('wire', {
        chamber: { width: 1e-2, height: 8e-3, heaters },
        grid: { cells, rows },
        duration: 10,
      });
      const {
        wires: [wire],
        gamma,
        peclet,
        height,
        duration,
        scales,
      } = problem.chamber;
      const heat = wire.signal.integral(duration);
      const radius = Math.sqrt(
        wire.radius ** 2 + (2 * (duration - pulse.duration / 2 / scales.time)) / peclet,
      );
      const { across, up } = wireShape({ ...wire, radius }, problem.chamber);
      const expected = Array.from(
        { length: cells * rows },
        (_, c) => (heat * (across[c % cells] * up[Math.floor(c / cells)] + (gamma - 1) / height)) / gamma,
      );
      const temperature = runTo(solverOf(id, problem), duration).read('temperature');
      expect(mean(temperature) / (heat / height)).toBeCloseTo(1, 10);
      // A scheme cannot resolve the wire on four cells, so it is held to the sum over those.
      const resolved = (values) => {
        if (id === 'exact' || Math.min(cells, rows) > 4) return values;
        const sums = new Float64Array(1024);
        values.forEach((value, c) => (sums[rows === 4 ? c % cells : c >> 2] += value));
        return sums;
      };
      expect(gapOver(resolved(temperature), resolved(expected))).toBeLessThan(id === 'exact' ? 1e-4 : 3e-3);
    },
  );

  test.each([
    [4, 4],
    [30, 17],
  ])('ends with Fourier’s profile between a heated and a cooled wall, on %i × %i cells', (cells, rows) => {
    const chamber = {
      heaters: [],
      bottom: { kind: 'constant', flux: 1 },
      top: { kind: 'constant', flux: -1 },
    };
    const problem = referenceChamber('wire', { chamber, grid: { cells, rows }, duration: 10 });
    const { duration, scales } = problem.chamber;
    const expected = Array.from(
      { length: cells * rows },
      (_, c) =>
        ((0.5 - (Math.floor(c / cells) + 0.5) / rows) * 7.5e-5) / fluid.conductivity / scales.temperature,
    );
    const solver = runTo(solverOf(id, problem), duration);
    expect(gapOver(solver.read('temperature'), expected)).toBeLessThan(1e-10);
  });
});

test.each(['splitting', 'exact'])(
  '%s gives the same after a return to an earlier time, and after another run',
  (id) => {
    const problemWith = (x, kind) =>
      referenceChamber('wire', {
        chamber: { heaters: [{ x, y: 0.5, radius: 5e-6, signal: SIGNALS[kind] }] },
      });
    for (const kind of ['pulse', 'sine', 'long table']) {
      const problem = problemWith(0.3, kind);
      const at = (solver, steps) =>
        runTo(solver, steps * problem.chamber.step)
          .read('pressure')
          .slice();
      const solver = solverOf(id, problem, { leap: 'always' });
      at(solver, 10);
      const early = solver.save();
      const expected = at(solver, 50);
      at(solver, 5000);
      at(solverOf(id, problemWith(0.7, kind), { leap: 'always' }), 40);
      solver.restore(early);
      expect(gapOver(at(solver, 50), expected), kind).toBeLessThan(1e-8);
    }
  },
);

test('a sum that has no room for its modes gives the same as one that keeps them', () => {
  const heaters = Object.values(SIGNALS).map((signal, i) => ({
    x: 0.2 * i,
    y: 0.3,
    radius: (5 + i) * 1e-6,
    signal,
  }));
  const { chamber } = referenceChamber('wire', { chamber: { heaters } });
  const sums = [Infinity, 0].map((bytes) =>
    sumWithin(chamber, continuousExcitations(chamber), continuously(chamber), `${bytes}`, bytes),
  );
  expect(sums[0].constructor).not.toBe(sums[1].constructor);
  for (const time of [0.6, 2, 0.3]) {
    const [kept, serial] = sums.map((sum) => {
      const state = new Float64Array(layoutOf(chamber).size).fill(1);
      while (!sum.approach(time));
      sum.write(state);
      return state;
    });
    expect(gapOver(serial, kept)).toBeLessThan(1e-8);
  }
});

test('the exact solution names the walls that it cannot have, and owns up to a wire that is too thin for it', () => {
  expect(() => start(referenceChamber('channel'))).toThrow(/insulate the bottom and top walls .* slip/);
  const heaters = [{ x: 0.5, y: 0.5, radius: 1e-9, signal: SIGNALS.pulse }];
  expect(start(referenceChamber('wire', { chamber: { heaters } })).caveat).toMatch(/blurs a wire/);
  expect(start(referenceChamber('wire')).caveat).toBeUndefined();
});
