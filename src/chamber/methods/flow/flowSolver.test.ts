import fc from 'fast-check';
import { expect, test } from 'vitest';
import { referenceChamber, runTo } from '../../../../fixtures/chambers';
import { held, insulated } from '../../../../fixtures/convection';
import { largestGap, mean, peak } from '../../../../fixtures/load';
import { InputError, RunStopped } from '../../../physics/errors';
import { boundaryOf } from '../../../physics/walls';
import { SIDES } from '../../chamber';
import { startChamberMethod } from '../methods';
import { COMPONENTS } from '../solver';
import { FlowSolver } from './flowSolver';
import { PACE } from './stepControl';

const { fluid: co2 } = referenceChamber('earth');
const earth = (changes) => referenceChamber('earth', changes).chamber;
const solved = (chamber, options, time = chamber.duration) =>
  runTo(new FlowSolver(chamber, true, options), time);
const fieldsOf = (solver) => [
  ...COMPONENTS.map((component) => solver.read(component).slice()),
  solver.carried().slice(),
];
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 17, numRuns });

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
/** Gentle enough for a few cells: in W/m² for a wall, and W/m for a wire. */
const fluxSignal = (most) =>
  fc
    .tuple(between(-most, most), between(0.1, 3))
    .chain(([flux, time]) =>
      fc.constantFrom(
        { kind: 'constant', flux },
        { kind: 'pulse', heat: flux * time, duration: time },
        { kind: 'sine', amplitude: flux, frequency: 0.1 / time },
        { kind: 'table', times: [time / 2, time, 1.5 * time], flux: [flux, -flux / 2, flux] },
      ),
    );
const fluxWall = fc.oneof(fluxSignal(0.02), fc.constant(insulated));
const anyWall = fc.oneof(
  fluxWall,
  fc.tuple(between(-5e-5, 5e-5), fc.constantFrom(0, 0.7)).map((step) => held(...step)),
);
const count = fc.integer({ min: 7, max: 14 });
const scenarios = (wall) =>
  fc.record({
    chamber: fc.record({
      ...Object.fromEntries(SIDES.map((side) => [side, wall])),
      height: between(5e-4, 1.5e-3),
      slip: fc.boolean(),
      heaters: fc.array(
        fc.record({
          x: between(0, 1),
          y: between(0, 1),
          radius: between(2e-5, 3e-4),
          signal: fluxSignal(1e-5),
        }),
        { maxLength: 2 },
      ),
    }),
    grid: fc.record({ cells: count, rows: count }),
    duration: fc.constant(3),
  });

test('the fluid holds all the heat that came in, at any time, and the flow only moves heat about', () => {
  check(15, scenarios(fluxWall), between(0.01, 1), (changes, share) => {
    const chamber = earth(changes);
    const solver = solved(chamber, {}, share * chamber.duration);
    const { height, heaters } = changes.chamber;
    const width = chamber.scales.length;
    const heats = [
      ...SIDES.map((side, i) => [changes.chamber[side], i < 2 ? height : width]),
      ...heaters.map(({ signal }) => [signal, 1]),
    ].map(([signal, length]) => length * boundaryOf(signal).integral(share * changes.duration));
    const capacity = ((co2.density * co2.cp) / chamber.gamma) * width * height * co2.temperature;
    const stored = capacity * mean(solver.read('temperature'));
    expect(Math.abs(stored - heats.reduce((sum, heat) => sum + heat))).toBeLessThanOrEqual(
      1e-12 * (peak(heats) + 1e-6),
    );
    expect(Math.abs(mean(solver.carried()))).toBeLessThanOrEqual(1e-12 * peak(solver.carried()));
    expect(Math.abs(mean(solver.read('density')))).toBeLessThanOrEqual(1e-11 * peak(solver.read('density')));
  });
});

test('the flow has no divergence, and crosses no wall', () => {
  check(15, scenarios(anyWall), (changes) => {
    const chamber = earth(changes);
    const { cells, rows, dx, dy } = chamber;
    const [, , , vx, vy] = fieldsOf(solved(chamber));
    const limit = 1e-11 * (peak(vx) / dx + peak(vy) / dy);
    // A cell's velocity is the mean of two faces, so the faces follow one by one from the wall.
    const v = new Float64Array(cells);
    for (let j = 0; j < rows; j++) {
      let u = 0;
      for (let i = 0; i < cells; i++) {
        const [du, dv] = [2 * (vx[j * cells + i] - u), 2 * (vy[j * cells + i] - v[i])];
        expect(Math.abs(du / dx + dv / dy)).toBeLessThanOrEqual(limit);
        u += du;
        v[i] += dv;
      }
      expect(Math.abs(u) / dx).toBeLessThanOrEqual(limit);
    }
    expect(peak(v) / dy).toBeLessThanOrEqual(limit);
  });
});

test('the tuned loops give what the plain ones do', () => {
  check(8, scenarios(anyWall), (changes) => {
    const chamber = earth({ ...changes, duration: 1 });
    const [tuned, plain] = [true, false].map((tuned) => fieldsOf(solved(chamber, { tuned, pace: 4 * PACE })));
    plain.forEach((field, k) => expect(largestGap(field, tuned[k])).toBeLessThanOrEqual(1e-7 * peak(field)));
  });
});

test('a run does not depend on the times asked for, and goes on from a checkpoint bit for bit', () => {
  check(8, scenarios(anyWall), fc.array(between(0, 1), { minLength: 1, maxLength: 5 }), (changes, shares) => {
    const chamber = earth(changes);
    const atEnd = fieldsOf(solved(chamber));
    const solver = new FlowSolver(chamber, true);
    const rest = solver.save();
    const visits = shares
      .toSorted()
      .map((share) => [runTo(solver, share * chamber.duration).save(), fieldsOf(solver)]);
    for (const [checkpoint, fields] of [
      ...visits.reverse(),
      [rest, atEnd.map((field) => field.map(() => 0))],
    ]) {
      solver.restore(checkpoint);
      fieldsOf(solver).forEach((field, k) => expect(largestGap(field, fields[k])).toBe(0));
      expect(fieldsOf(runTo(solver, chamber.duration))).toEqual(atEnd);
    }
  });
});

test('a few cells are sampled as the whole fields are read', () => {
  const solver = solved(earth({ grid: { cells: 13, rows: 18 }, duration: 1 }));
  const cells = Int32Array.of(0, 12, 100, 233);
  const samples = new Float64Array(COMPONENTS.length * cells.length);
  solver.sample(cells, samples);
  expect([...samples]).toEqual(
    COMPONENTS.flatMap((component) => [...cells].map((c) => solver.read(component)[c])),
  );
});

test('without gravity convection is boukari, and under a faint one it tends to it', async () => {
  const run = async (method, gravity) => {
    const problem = referenceChamber('earth', { chamber: { gravity }, grid: { cells: 16 } });
    return runTo(await startChamberMethod(method, problem), problem.chamber.duration).read('temperature');
  };
  const weightless = await run('boukari', 9.81);
  expect(await run('convection', 0)).toEqual(weightless);
  expect(largestGap(await run('convection', 1e-6), weightless) / peak(weightless)).toBeLessThan(1e-4);
});

test('what the flow has not brought is conduction and compression', () => {
  const chamber = earth({ grid: { cells: 16 }, duration: 4 });
  const { kappa, gamma, dx, duration } = chamber;
  const solver = new FlowSolver(chamber, true);
  const [cell, looks] = [13 * 16 + 2, 400];
  let conducted = 0;
  for (let k = 0; k < looks; k++) {
    const theta = runTo(solver, ((k + 0.5) * duration) / looks).read('temperature');
    const around = theta[cell - 1] + theta[cell + 1] + theta[cell - 16] + theta[cell + 16];
    conducted += ((kappa / gamma) * (around - 4 * theta[cell]) * duration) / (looks * dx * dx);
  }
  const theta = runTo(solver, duration).read('temperature');
  const rest = theta[cell] - conducted - (1 - 1 / gamma) * mean(theta);
  expect(solver.carried()[cell] / rest).toBeCloseTo(1, 2);
});

const gentle = {
  left: held(1e-4, 0.5),
  heaters: [{ x: 0.6, y: 0.3, radius: 1e-4, signal: { kind: 'pulse', heat: 1e-4, duration: 5 } }],
};
const orderOf = ([coarse, middle, fine]) =>
  Math.log2(
    Math.hypot(...coarse.map((value, c) => value - middle[c])) /
      Math.hypot(...middle.map((value, c) => value - fine[c])),
  );

test.each(['temperature', 'vy'])('%s is of second order in time', (component) => {
  const chamber = earth({ chamber: gentle, grid: { cells: 12 }, duration: 20 });
  const order = orderOf([2, 4, 8].map((times) => solved(chamber, { pace: PACE / times }).read(component)));
  expect(order).toBeCloseTo(2, 0.5);
});

test.each([false, true])(
  'temperature and flow are of second order in space, or better (slip: %s)',
  (slip) => {
    const solvers = [16, 32, 64].map((cells) =>
      solved(earth({ chamber: { ...gentle, slip }, grid: { cells }, duration: 20 })),
    );
    for (const component of ['temperature', 'vy']) {
      const onCoarsest = solvers.map((solver, k) => {
        const means = new Float64Array(256);
        const cells = 16 << k;
        solver
          .read(component)
          .forEach(
            (value, c) => (means[16 * (Math.floor(c / cells) >> k) + ((c % cells) >> k)] += value / 4 ** k),
          );
        return means;
      });
      expect(orderOf(onCoarsest)).toBeGreaterThan(1.9);
    }
  },
);

test('at Prandtl numbers of ten thousand and a million the flow is the same, if the Rayleigh number is', () => {
  const [thick, thicker] = [300, 30_000].map((times) => {
    const fluid = { ...co2, viscosity: times * co2.viscosity };
    return solved(earth({ fluid, chamber: { left: held(1e-4 * times, 0.5) }, grid: { cells: 16 } })).read(
      'vy',
    );
  });
  expect(largestGap(thick, thicker) / peak(thick)).toBeLessThan(1e-3);
});

test.each([1, 1e3])(
  'with γ %d times that of near-critical CO₂, a very long run ends on Fourier’s straight line',
  (times) => {
    const fluid = {
      ...co2,
      cp: times * co2.cp,
      expansion: times * co2.expansion,
      conductivity: times * co2.conductivity,
    };
    const walls = { width: 1e-5, height: 1e-5, gravity: 0 };
    const chamber = earth({ fluid, chamber: walls, grid: { cells: 8 }, duration: 1e4 });
    solved(chamber)
      .read('temperature')
      .forEach((theta, c) => expect(1e3 * co2.temperature * theta).toBeCloseTo(1 - ((c % 8) + 0.5) / 8, 9));
  },
);

test('a brief burst late in a long table is not stepped over', () => {
  const left = { kind: 'table', times: [0, 30, 30.001, 30.002, 30.003, 40], flux: [0, 0, 1, -1, 0, 0] };
  const early = { ...left, times: [0, 0.001, 0.002, 0.003], flux: [0, 1, -1, 0] };
  const [late, expected] = [
    [left, 30.0015],
    [early, 0.0015],
  ].map(([wall, seconds]) => {
    const chamber = earth({ chamber: { left: wall, gravity: 0 }, grid: { cells: 8 } });
    return solved(chamber, {}, seconds / chamber.scales.time).read('temperature');
  });
  expect(largestGap(late, expected) / peak(expected)).toBeLessThan(2e-3);
});

test.each([
  ['nothing heats', { chamber: { left: insulated } }],
  ['the wall has no time to warm', { duration: 1e-9 }],
])('the fluid stays at rest when %s', (_, changes) => {
  expect(peak(solved(earth({ ...changes, grid: { cells: 8 } })).read('temperature'))).toBeLessThan(1e-25);
});

test('a flow that the grid blurs is remarked on, and one that it cannot hold is stopped', () => {
  const heated = (rise) => solved(earth({ chamber: { left: held(rise) }, grid: { cells: 32 }, duration: 2 }));
  expect(heated(1e-3).caveat).toBeUndefined();
  expect(heated(0.02).caveat).toMatch(/blurs.*more cells/);
  expect(() => heated(1)).toThrow(RunStopped);
  expect(() => heated(1)).toThrow(/too fine for the grid at t = .* ms.*smaller chamber/);
  expect(() => heated(1e200)).toThrow(RunStopped);
});

test.each([
  [{ viscous: false }, /convection needs viscosity/],
  [{ chamber: { left: { kind: 'sine', amplitude: 1, frequency: 1e5 } } }, /periods.*at most 100 ms/],
])('what it cannot solve is refused: %j', async (changes, words) => {
  const start = startChamberMethod('convection', referenceChamber('earth', changes));
  await expect(start).rejects.toThrow(InputError);
  await expect(start).rejects.toThrow(words);
});
