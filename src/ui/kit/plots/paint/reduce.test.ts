import { expect, test } from 'vitest';
import { project } from '../projection';
import { withoutThinBand } from './reduce';

const axes = { id: 'plot', x: { label: 'x', range: [0, 1] }, y: { label: 'y', range: [-2, 2] } };
const projection = project(axes, {}, { width: 600, height: 300 }, { fontSize: 12, lineWidth: 2 });

/** A band from −1 to 1 at the points that are `open`, and else a line at 0. It has two points to a pixel. */
function band(open) {
  const x = Array.from({ length: 2 * projection.width + 1 }, (_, i) => i / (2 * projection.width));
  const edge = (height) => x.map((_, i) => (open(i) ? height : 0));
  return { name: 'band', colour: 'red', x, y: edge(1), low: edge(-1) };
}

test('a band that opens only at spikes becomes one line through both ends of each', () => {
  const spiky = band((i) => i % 100 === 50);
  const { x, y, low } = withoutThinBand(spiky, projection, 2);
  const placesAt = (height) => [...x].filter((_, i) => y[i] === height);
  const spikes = spiky.x.filter((_, i) => spiky.y[i] === 1);
  expect([placesAt(-1), placesAt(1), low]).toEqual([spikes, spikes, undefined]);
});

test.each([
  ['for five pixels', (i) => i >= 100 && i < 110],
  ['from its first point', (i) => i < 10],
  ['to its last point', (i) => i > 2 * projection.width - 10],
])('a band that is open %s stays a band', (_, open) => {
  const wide = band(open);
  expect(withoutThinBand(wide, projection, 2)).toBe(wide);
});
