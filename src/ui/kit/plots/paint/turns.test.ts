import { expect, test } from 'vitest';
import { placeMarkNames } from '../markNames';
import { project } from '../projection';
import { markedPoints } from './reduce';
import { stripesOf, turnsOf } from './turns';

const theme = { fontSize: 12, lineWidth: 2 };
const axes = { id: 'plot', x: { label: 'x', range: [0, 1] }, y: { label: 'y', range: [-2, 2] } };
const projection = project(axes, {}, { width: 600, height: 300 }, theme);

function curve(colour, height, points = 400, style = {}) {
  const x = Array.from({ length: points + 1 }, (_, i) => i / points);
  return { name: colour, colour, x, y: x.map(height), ...style };
}
const shows = (turns, pixel) => !turns || turns.some(([from, to]) => from <= pixel && pixel < to);
const columns = Array.from({ length: projection.width }, (_, i) => i + 0.5);

test('of coinciding curves exactly one shows at each place, and each for an equal share, however they are sampled', () => {
  const backward = curve('green', Math.sin, 5000);
  const all = [
    curve('red', Math.sin),
    curve('blue', Math.sin, 10),
    { ...backward, x: backward.x.toReversed(), y: backward.y.toReversed() },
  ];
  const turns = turnsOf(all, projection, theme);
  for (const pixel of columns) expect(turns.filter((own) => shows(own, pixel))).toHaveLength(1);
  for (const own of turns)
    expect(columns.filter((pixel) => shows(own, pixel)).length / columns.length).toBeCloseTo(1 / 3, 1);
});

test('a curve is whole wherever it differs, even by a spike one sample wide', () => {
  const parting = curve('blue', (x) => (x === 0.25 || x > 0.5 ? 1 : 0));
  const turns = turnsOf([curve('red', () => 0), parting], projection, theme);
  for (const own of turns) {
    expect(shows(own, projection.x.toPixel(0.25))).toBe(true);
    expect(columns.filter((pixel) => pixel > projection.width / 2 && !shows(own, pixel))).toEqual([]);
  }
});

test('curves apart, dashed curves and bands of another depth take no turns', () => {
  const all = [
    curve('red', Math.sin),
    curve('blue', () => -1),
    curve('black', Math.sin, 400, { line: 'dash' }),
    curve('green', Math.sin, 400, { low: Array(401).fill(-2) }),
  ];
  expect(turnsOf(all, projection, theme)).toEqual([undefined, undefined, undefined, undefined]);
});

test('the fills of two bands never mix, and a lone band is filled whole', () => {
  const band = (colour, bottom) => curve(colour, () => 1, 400, { low: Array(401).fill(bottom) });
  const stripes = stripesOf([band('red', 0), band('blue', -1)], projection, theme);
  for (const pixel of columns) expect(stripes.filter((own) => shows(own, pixel))).toHaveLength(1);
  expect(stripesOf([band('red', 0), band('blue', 1)], projection, theme)).toEqual([undefined, undefined]);
});

test('the markers of coinciding methods stand apart', () => {
  const pixels = ['circle', 'triangle-up', 'square', 'diamond', 'diamond-open']
    .map((marker) => curve('red', Math.sin, 2000, { marker }))
    .flatMap((one) => markedPoints(one, projection, 12).map((i) => projection.x.toPixel(one.x[i])))
    .sort((a, b) => a - b);
  expect(pixels.length).toBeGreaterThan(20);
  expect(Math.min(...pixels.slice(1).map((pixel, i) => pixel - pixels[i]))).toBeGreaterThan(10);
});

test.each([200, 300, 600])(
  'the names of crowded marks neither overlap nor leave a plot %i px wide',
  (width) => {
    const narrow = project(axes, {}, { width, height: 300 }, theme);
    for (const at of [0, 0.5, 1]) {
      const marks = ['acoustic', 'pulse', 'viscous', 'conduction'].map((label) => ({ axis: 'x', at, label }));
      const names = placeMarkNames(marks, narrow, 12);
      expect(names).toHaveLength(width === 200 ? 3 : 4);
      const edges = names.flatMap(({ centre, half }) => [centre - half, centre + half]);
      [-narrow.margin.l, ...edges].forEach((edge, i) =>
        expect(edge).toBeLessThan((edges[i] ?? width - narrow.margin.l) + 1e-9),
      );
    }
  },
);
