import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withLabels } from '../scenario/labels';
import { parseQuantity } from '../scenario/quantity';
import { withEnclosure, withHeater, withoutHeater, withSize } from './edits';
import { withNewHeater, withSignalOfKind, withWallOfKind } from './heatingEdits';
import { rowsFollow, withCells, withRows, withSquareCells } from './gridEdits';
import { CHAMBER_PRESETS } from './presets';
import { prepareChamber } from './scenario';
import { parseChamberScenario } from './schema';

const ring = await prepareChamber({
  ...CHAMBER_PRESETS.ring.scenario,
  grid: { cells: 256, rows: 256, courant: 0.7 },
});
const { width } = ring.scenario.chamber;
const [wire] = ring.scenario.chamber.heaters;
const resized = (scenario, change) => withSize({ ...ring, scenario }, change);
const counts = ({ grid }) => [grid.cells, grid.rows];

test('a new wire is like the last one, and away from the others', () => {
  const [, added] = withNewHeater(ring).chamber.heaters;
  expect(added).toMatchObject({ radius: wire.radius, signal: wire.signal });
  expect(Math.hypot(added.x - wire.x, added.y - wire.y)).toBeGreaterThan(0.25);
  expect(withNewHeater(ring, [0.1, 0.9]).chamber.heaters[1]).toMatchObject({ x: 0.1, y: 0.9 });
});

test.each([
  [ring.fluid, 1e-5],
  [ring.fluid, 0.1],
  [{ name: 'co2', temperature: 304.14, density: 467.6 }, 1e-2],
  [{ name: 'water', temperature: 277.13, pressure: 1e5 }, 1e-3],
])(
  'a first wire makes a thin ring that the grid resolves, in the linear range (case %#)',
  async (spec, size) => {
    const empty = await prepareChamber({
      ...withEnclosure(ring.scenario, { width: size, height: size, heaters: [] }),
      fluid: spec,
    });
    const [{ x, y, radius, signal }] = parseChamberScenario(withNewHeater(empty)).chamber.heaters;
    const { density, cp, soundSpeed, expansion, temperature } = empty.fluid;
    const warming = signal.heat / (2 * Math.PI * radius ** 2 * density * (cp / empty.chamber.gamma));
    expect([x, y]).toEqual([0.5, 0.5]);
    expect(radius / (size / 256)).toBeGreaterThan(3);
    expect((signal.duration * soundSpeed) / size).toBeLessThan(0.15);
    expect(warming).toBeGreaterThan(0);
    expect(warming * Math.max(Math.abs(expansion), 1 / temperature)).toBeLessThan(2e-3);
  },
);

test('an edit of one wire leaves the others as they are', () => {
  const two = withNewHeater(ring, [0.1, 0.9]);
  expect(withHeater(two, 1, { x: 0.2 }).chamber.heaters).toEqual([wire, { ...wire, x: 0.2, y: 0.9 }]);
  expect(withoutHeater(two, 0).chamber.heaters).toEqual([{ ...wire, x: 0.1, y: 0.9 }]);
});

test('a chamber ten times as large has the same ring: radius and pulse grow with it, and the heat stays', () => {
  const [large] = withSize(ring, { width: 10 * width, height: 10 * width }).chamber.heaters;
  expect(large.radius / wire.radius).toBeCloseTo(10, 4);
  expect(large.signal.duration / wire.signal.duration).toBeCloseTo(10, 4);
  expect(large.signal.heat).toBe(wire.signal.heat);
});

test('a pulse that outlasts a crossing of sound keeps its duration at another size', () => {
  const signal = { kind: 'pulse', heat: 1e-6, duration: 1 };
  expect(
    resized(withHeater(ring.scenario, 0, { signal }), { width: 0.01 }).chamber.heaters[0].signal,
  ).toEqual(signal);
});

test('the cells stay square as the shape changes, until the rows are set', () => {
  expect(counts(withSize(ring, { width: 4 * width }))).toEqual([256, 64]);
  expect(counts(withSize(ring, { height: 4 * width }))).toEqual([64, 256]);
  expect(counts(withCells(ring.scenario, 100))).toEqual([100, 100]);
  const set = withRows(ring.scenario, 40);
  expect(rowsFollow(set)).toBe(false);
  expect(counts(resized(set, { width: 4 * width }))).toEqual([256, 40]);
  expect(counts(withCells(set, 100))).toEqual([100, 40]);
  expect(counts(withSquareCells(set))).toEqual([256, 256]);
});

const size = fc.integer({ min: -600, max: 0 }).map((power) => 10 ** (power / 100));
const count = fc.integer({ min: 4, max: 1024 });

test('after any changes of shape, the first shape has the first grid', () => {
  fc.assert(
    fc.property(fc.array(fc.record({ width: size, height: size })), (shapes) => {
      expect(counts([...shapes, { width, height: width }].reduce(resized, ring.scenario))).toEqual([
        256, 256,
      ]);
    }),
    { seed: 16 },
  );
});

test('no edit of the size or of a count is refused for the sake of another count', () => {
  const edit = fc.oneof(
    size.map((width) => (scenario) => resized(scenario, { width })),
    size.map((height) => (scenario) => resized(scenario, { height })),
    count.map((cells) => (scenario) => withCells(scenario, cells)),
    count.map((rows) => (scenario) => withRows(scenario, rows)),
    fc.constant((scenario) => withSquareCells(scenario)),
  );
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      let { scenario } = ring;
      for (const change of edits)
        expect(parseChamberScenario((scenario = change(scenario)))).toEqual(scenario);
    }),
    { seed: 16 },
  );
});

test('a wall or a wire of another kind gives about as much heat as the wire did', () => {
  const { duration } = ring.scenario;
  const ratios = [
    withWallOfKind(ring, 'left', 'pulse').chamber.left.heat * width,
    withWallOfKind(ring, 'top', 'constant').chamber.top.flux * width * duration,
    withSignalOfKind(ring, 0, 'constant').chamber.heaters[0].signal.flux * duration,
  ].map((heat) => heat / wire.signal.heat);
  for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.05);
});

test('a temperature wall is a thermostat where something else heats, and warms the fluid where nothing does', async () => {
  expect(withWallOfKind(ring, 'top', 'temperature').chamber.top.rise).toBe(0);
  const empty = await prepareChamber(withoutHeater(ring.scenario, 0));
  expect(withWallOfKind(empty, 'top', 'temperature').chamber.top.rise).toBeGreaterThan(0);
});

test.each([
  [withSize(ring, { width: -1 }), 'Width is -1 m; use a number above 0'],
  [withSize(ring, { height: 0 }), 'Height is 0 m; use a number above 0'],
  [withCells(ring.scenario, 0), 'Cells is 0; use 4 to 1,024'],
  [withRows(ring.scenario, 1e6), 'Rows is 1000000; use 4 to 1,024'],
  [withEnclosure(ring.scenario, { gravity: -1 }), 'Gravity is -1 m/s²; use 0 or more'],
  [withEnclosure(ring.scenario, { heaters: Array(9).fill(wire) }), 'That makes 9 wires'],
  [
    withEnclosure(ring.scenario, { top: { kind: 'temperature', rise: 1, riseTime: -1 } }),
    'Top rise time is -1 s',
  ],
  [withHeater(ring.scenario, 0, { x: 2 }), 'Wire x is 2; use a position from 0 to 1'],
  [withHeater(ring.scenario, 0, { radius: 0 }), 'Wire radius is 0 m'],
  [withHeater(ring.scenario, 0, { signal: { ...wire.signal, duration: 0 } }), 'Wire pulse duration is 0 s'],
  [
    withHeater(ring.scenario, 0, { signal: { kind: 'table', times: [0, 2, 1], flux: [0, 0, 0] } }),
    'Wire time 3 is 1',
  ],
])('a refusal uses the label on screen (case %#)', (scenario, words) => {
  const refuse = () => {
    try {
      parseChamberScenario(scenario);
    } catch (error) {
      return withLabels(error.message);
    }
  };
  expect(refuse().slice(0, words.length)).toBe(words);
});

test('a wire’s strength and gravity can be typed with their units', () => {
  expect(parseQuantity('3 mJ/cm', 'µJ/m')).toBeCloseTo(0.3, 12);
  expect(parseQuantity('2', 'mW/m')).toBeCloseTo(2e-3, 12);
  expect(parseQuantity('162 cm/s²', 'm/s²')).toBeCloseTo(1.62, 12);
});
