import { rgb } from 'd3-color';
import { interpolateInferno, interpolateRdBu } from 'd3-scale-chromatic';
import { expect, test } from 'vitest';
import { colourAt } from './colours';

test.each([
  ['Inferno', false, (share) => interpolateInferno(0.04 + 0.94 * share)],
  ['RdBu', true, (share) => interpolateRdBu(0.5 - Math.asinh(10 * share - 5) / Math.asinh(5) / 2)],
])('the colours are those of d3’s %s, to 2 %% of a channel', (_, diverging, original) => {
  for (let i = 0; i <= 500; i++) {
    const [own, expected] = [rgb(colourAt({ diverging }, i / 500)), rgb(original(i / 500))];
    for (const channel of 'rgb') expect(Math.abs(own[channel] - expected[channel])).toBeLessThanOrEqual(5);
  }
});
