import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../../../fixtures/arbitraries';
import { largestGap, mean, peak, referenceProblem, referenceScenario } from '../../../../fixtures/load';
import { FIELDS } from '../../../physics/fields';
import { rk4 } from '../../../schemes/rk4';
import { wholeRun } from '../../recording/frames';
import { Recorder } from '../../recording/recorder';
import { fieldStart, framesOf } from '../../recording/recording';
import { prepare } from '../../scenario';
import { start as startBoukari } from '../boukari';
import { start } from '../exact';
import { solveTo } from '../solver';
import { Stepper } from '../stepper';
import { LaplaceSolver } from './laplaceSolver';

const insulated = { kind: 'insulated' };
const thermostat = { kind: 'temperature', rise: 0, riseTime: 0 };
const jump = { kind: 'temperature', rise: 0.01, riseTime: 0 };
const critical = (above) => ({ name: 'co2', temperature: 304.1282 + above, density: 467.6 });
const water = (temperature) => ({ name: 'water', temperature, pressure: 1e5 });
const gas = { name: 'nitrogen', temperature: 300, pressure: 1e5 };
const grid = (cells) => ({ cells, courant: 0.9 });

/** Every kind of wall, changing over the time `span`. */
const WALLS = {
  insulated: () => insulated,
  pulse: (span) => ({ kind: 'pulse', heat: 10 * span, duration: span }),
  constant: () => ({ kind: 'constant', flux: 10 }),
  sine: (span) => ({ kind: 'sine', amplitude: 10, frequency: 0.7 / span }),
  table: (span) => ({ kind: 'table', times: [0.1 * span, 0.4 * span, span], flux: [5, -10, 3] }),
  temperature: (span) => ({ kind: 'temperature', rise: -1e-4, riseTime: span }),
  jump: () => ({ ...jump, rise: 1e-4 }),
};

/** `changes` is given the times in s that sound and heat take to cross the pipe. */
async function cell(fluid, length, changes) {
  const base = { ...referenceScenario('lab-step'), fluid, length, duration: 1e-6 };
  const { scales, peclet } = (await prepare(base)).pipe;
  const own = changes(scales.time, scales.time * peclet);
  const problem = await prepare({ ...base, ...own, duration: base.duration });
  return { ...problem, pipe: { ...problem.pipe, duration: own.duration / scales.time } };
}

test('the bulk follows Onuki and Ferrell’s curve after a sudden step, 0.01 K above the critical point', async () => {
  const problem = await cell(critical(0.01), 0.1, () => ({ front: jump, duration: 1 }));
  const { gamma, peclet, scales } = problem.pipe;
  expect(gamma).toBeGreaterThan(5000);
  const solver = start(problem);
  for (const [s, share] of [
    [0.1, 0.27642],
    [1, 0.57242],
    [4, 0.7446],
  ]) {
    // Their model has no sound, so the bulk is averaged over a round trip.
    const time = (s * peclet) / (gamma - 1) ** 2;
    const bulk = [-0.75, -0.25, 0.25, 0.75].map((shift) =>
      mean(solveTo(solver, time + shift).temperature.subarray(1)),
    );
    expect((mean(bulk) * scales.temperature) / jump.rise).toBeCloseTo(share, 3);
  }
});

test('water at its densest only conducts: a sudden step draws the heat of a half-space, 2 ΔT √(λ ρ c t/π)', () => {
  const fluid = { ...referenceScenario('lab-step').fluid, expansion: 0 };
  const problem = referenceProblem('lab-step', { fluid, front: jump });
  const { scales } = problem.pipe;
  const solver = start(problem);
  const effusivity = Math.sqrt(fluid.conductivity * fluid.density * fluid.cp);
  for (const time of [1e-6, 1e-3, 1, 1000]) {
    const { wallFlux, wallHeat, pressure } = solveTo(solver, time / scales.time);
    const flux = (jump.rise * effusivity) / Math.sqrt(Math.PI * time);
    expect((wallFlux[0] * scales.heatFlux) / flux).toBeCloseTo(1, 4);
    expect((wallHeat[0] * scales.heatFlux * scales.time) / (2 * flux * time)).toBeCloseTo(1, 4);
    expect(peak(pressure)).toBe(0);
  }
});

test.each([
  ['near-critical CO₂', critical(0.1), 0.01],
  ['water at 1 °C', water(274.15), 0.1],
  ['a gas', gas, 1e-6],
])('in %s a heater facing a thermostat ends with Fourier’s straight profile', async (_, fluid, length) => {
  const problem = await cell(fluid, length, (_, diffusion) => ({
    front: thermostat,
    rear: { kind: 'constant', flux: 2 },
    duration: 10 * diffusion,
  }));
  const { scales, duration } = problem.pipe;
  const { temperature, heatFlux, wallTemperature, wallFlux } = solveTo(start(problem), duration);
  const rise = (2 * length) / problem.fluid.conductivity / scales.temperature;
  expect(
    largestGap(
      temperature,
      temperature.map((_, i) => (rise * (i + 0.5)) / 100),
    ),
  ).toBeLessThan(1e-6 * rise);
  expect(largestGap(wallTemperature, [0, rise])).toBeLessThan(1e-6 * rise);
  for (const flux of [...heatFlux, wallFlux[0]]) expect(flux * scales.heatFlux).toBeCloseTo(-2, 5);
});

test.each(['wave', 'wave-viscous', 'piston', 'gas', 'resonance'])(
  'between the flux walls of %s it agrees with the modes',
  (name) => {
    const problem = referenceProblem(name);
    const [modes, laplace] = [start(problem), new LaplaceSolver(problem.pipe)];
    for (const time of [0.73, 7.3, 40.4]) {
      const [expected, actual] = [solveTo(modes, time), solveTo(laplace, time)];
      for (const field of FIELDS)
        expect(largestGap(actual[field], expected[field]), field).toBeLessThan(1e-4 * peak(expected[field]));
    }
    const [expected, actual] = [modes, laplace].map((solver) => solver.read().wallTemperature);
    expect(largestGap(actual, expected)).toBeLessThan(1e-4 * peak(expected));
  },
);

test.each(
  Object.keys(WALLS).flatMap((kind) => [
    [kind, 'front'],
    [kind, 'rear'],
  ]),
)(
  'a grid converges to it at second order, with the wall kind %s at the %s and a temperature wall opposite',
  async (kind, side) => {
    const gaps = [];
    for (const cells of [100, 200]) {
      const problem = await cell(gas, 2e-5, (crossing) => ({
        front: WALLS.temperature(0.8 * crossing),
        rear: WALLS.temperature(0.8 * crossing),
        // A jump in a table would cost the steps an order.
        [side]: { ...WALLS[kind](1.25 * crossing), ...(kind === 'table' && { flux: [0, 10, 0] }) },
        grid: { cells, courant: 0.1 },
        duration: 2 * crossing,
      }));
      const exact = solveTo(start(problem), 2);
      const stepped = solveTo(new Stepper(rk4, problem.pipe, { leap: false }), 2);
      gaps.push(FIELDS.map((field) => largestGap(stepped[field], exact[field]) / peak(exact[field])));
    }
    for (const [f, field] of FIELDS.entries())
      expect(Math.log2(gaps[0][f] / gaps[1][f]), field).toBeGreaterThan(1.7);
  },
);

const logarithmic = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((i) => least * (most / least) ** (i / 1000));
const anyCell = fc.record({
  fluid: fc.constantFrom(critical(0.01), critical(1), gas, water(274.15), water(277.13), water(350)),
  length: logarithmic(1e-6, 0.1),
  viscous: fc.boolean(),
  held: fc.constantFrom('temperature', 'jump'),
  facing: fc.constantFrom(...Object.keys(WALLS)),
  mirrored: fc.boolean(),
});

function problemFor({ fluid, length, viscous, held, facing, mirrored }, spanOf, cells) {
  return cell(fluid, length, (crossing, diffusion) => {
    const span = spanOf(crossing, diffusion);
    const [front, rear] = (mirrored ? [facing, held] : [held, facing]).map((kind, i) =>
      WALLS[kind](span / (1 + i)),
    );
    return { front, rear, viscous, grid: grid(cells), duration: 2 * span };
  });
}

test('in any cell the mass stays, and the mean rise is the heat that has passed the walls', () =>
  fc.assert(
    fc.asyncProperty(anyCell, logarithmic(0.3, 1e7), async (drawn, crossings) => {
      const problem = await problemFor(drawn, (crossing) => crossings * crossing, 12);
      const solver = new LaplaceSolver(problem.pipe, 0.01);
      for (const share of [0.4, 2]) {
        const { temperature, density, wallHeat } = solveTo(solver, share * crossings);
        expect(Math.abs(mean(density))).toBeLessThanOrEqual(
          1e-4 * Math.max(peak(density), Math.abs(problem.pipe.B) * peak(temperature)),
        );
        expect(Math.abs(mean(temperature) - wallHeat[0] - wallHeat[1])).toBeLessThan(
          1e-5 * peak([...temperature, ...wallHeat]),
        );
      }
    }),
    { ...SEEDED, numRuns: 25 },
  ));

test('in any cell that is heated slowly, it agrees with the model of uniform pressure on a fine grid', () =>
  fc.assert(
    fc.asyncProperty(anyCell, async (drawn) => {
      const large = { ...drawn, length: Math.max(drawn.length, 1e-3) };
      const problem = await problemFor(large, (_, diffusion) => 0.05 * diffusion, 200);
      const time = 0.2 * problem.pipe.duration;
      const [exact, isobaric] = [start, startBoukari].map(
        (method) => solveTo(method(problem), time).temperature,
      );
      expect(largestGap(isobaric, exact)).toBeLessThan(3e-3 * peak(exact));
    }),
    { ...SEEDED, numRuns: 12 },
  ));

test('a table of 20,000 rows gives what its curve gives, in many short slices', () => {
  const sine = { kind: 'sine', amplitude: 1, frequency: 0.1 };
  const times = Array.from({ length: 20_000 }, (_, i) => i / 1000);
  const table = { kind: 'table', times, flux: times.map((time) => Math.sin(0.2 * Math.PI * time)) };
  const [curve, rows] = [sine, table].map((front) => referenceProblem('lab-heater', { front, duration: 20 }));
  const time = 0.87 * curve.pipe.duration;
  const solver = start(rows);
  let slices = 0;
  while (solver.advance(time) < time) slices++;
  expect(slices).toBeGreaterThan(20);
  const expected = solveTo(start(curve), time);
  for (const field of FIELDS)
    expect(largestGap(solver.read()[field], expected[field]), field).toBeLessThan(
      1e-4 * peak(expected[field]),
    );
});

test('a time gives the same whether it is reached at once, in close steps, or far beyond the scenario’s end', () => {
  const problem = referenceProblem('lab-step');
  const [direct, close, beyond] = [problem, problem, referenceProblem('lab-step', { duration: 1e-4 })].map(
    start,
  );
  for (let time = 9920; time < 10_010; time += 0.25) solveTo(close, time);
  solveTo(beyond, 1);
  const expected = solveTo(direct, 10_010);
  for (const solver of [close, beyond]) {
    for (const field of FIELDS)
      expect(largestGap(solveTo(solver, 10_010)[field], expected[field]), field).toBeLessThan(
        1e-5 * peak(expected[field]),
      );
  }
});

test('frames far apart hold the ringing in their envelopes for as long as it lasts', async () => {
  const problem = await cell(gas, 1e-3, (crossing) => ({
    front: WALLS.temperature(crossing),
    grid: grid(10),
    duration: 20_000 * crossing,
  }));
  const recorder = new Recorder(start(problem), problem, {
    method: 'exact',
    window: wholeRun(problem.pipe, 'linear'),
  });
  for (const run = recorder.run(); !run.next().done;);
  const frames = recorder.take().flatMap(framesOf);
  const { scales } = problem.pipe;
  const solver = start(problem);
  for (const frame of [frames[2], frames[10]]) {
    const end = frame.time / scales.time;
    const speeds = Array.from(
      { length: 200 },
      (_, i) => solveTo(solver, end - 2 + i / 100).velocity[5] * scales.velocity,
    );
    const at = fieldStart(frame, 'velocity') + 5;
    expect((frame.high[at] - frame.low[at]) / (Math.max(...speeds) - Math.min(...speeds))).toBeCloseTo(1, 1);
  }
  expect(solver.silentUntil).toBe(0);
  solveTo(solver, problem.pipe.duration);
  expect(solver.silentUntil).toBe(Infinity);
});

test('it says how much ringing it leaves out, and only when it does', async () => {
  const problem = await cell(water(300), 0.1, (crossing) => ({
    front: jump,
    viscous: false,
    grid: grid(4),
    duration: 1e7 * crossing,
  }));
  const [early, late] = [start(problem), start(problem)];
  // The front of a sudden step is then on a face, where its velocity has no bound without viscosity.
  solveTo(early, 0.5);
  expect(early.caveat).toMatch(/leaves out the ringing above 16,384 harmonics.* about 0\.\d+ of the peak/);
  solveTo(late, problem.pipe.duration);
  expect(late.caveat).toBeUndefined();
});

test('a microsecond pulse in a centimetre, too sharp for the modes, crosses the pipe with the height G W/a', () => {
  const front = { kind: 'pulse', heat: 0.01, duration: 1e-6 };
  const problem = referenceProblem('lab-step', {
    front,
    viscous: false,
    duration: 1e-4,
    fluid: { ...referenceScenario('lab-step').fluid, conductivity: 1e-5 },
  });
  const { B, gamma, front: wall } = problem.pipe;
  const solver = start(problem);
  // Its crest is then on the front face of cell 50, which shows half of it: the pulse has not reached the other face.
  const { velocity } = solveTo(solver, 0.5 + wall.timeScale / 2);
  expect((2 * velocity[50]) / ((B / gamma) * wall.peak)).toBeCloseTo(1, 3);
  expect(solver).toMatchObject({ caveat: undefined, silentUntil: 0 });
});

test.each([
  ['a sine of a thousand periods to a crossing', (crossing) => WALLS.sine(7e-4 * crossing), 3.3005],
  ['the first instants of a very slow pulse', (crossing) => WALLS.pulse(1e7 * crossing), 100],
])('%s warms the fluid by the heat put in, while the thermostat is out of reach', async (_, wall, time) => {
  const fluid = { ...referenceScenario('lab-step').fluid, expansion: 0 };
  const problem = await cell(fluid, 0.01, (crossing) => ({
    front: wall(crossing),
    rear: thermostat,
    duration: 1e9 * crossing,
  }));
  const { temperature } = solveTo(start(problem), time);
  const { peak: flux, angularFrequency: omega, quietFrom } = problem.pipe.front;
  const heat =
    quietFrom < Infinity
      ? (flux * omega ** 2 * time ** 3) / 12
      : (flux * (1 - Math.cos(omega * time))) / omega;
  expect(mean(temperature) / heat).toBeCloseTo(1, 2);
});
