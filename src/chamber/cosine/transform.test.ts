import { expect, test } from 'vitest';
import { largestGap } from '../../../fixtures/load';
import { CosineTransform } from './transform';

function sumOfCosines(amplitudes, cells, rows) {
  const sum = (count, place, amplitude) => {
    let total = 0;
    for (let m = 0; m < count; m++) total += amplitude(m) * Math.cos((m * Math.PI * (place + 0.5)) / count);
    return total;
  };
  const across = amplitudes.map((_, c) => sum(cells, c % cells, (m) => amplitudes[c - (c % cells) + m]));
  return across.map((_, c) => sum(rows, Math.floor(c / cells), (n) => across[n * cells + (c % cells)]));
}

const sizes = [
  [4, 5],
  [64, 6],
  [48, 96],
  [7, 100],
  [37, 9],
  [75, 90],
  [17, 214],
  [256, 16],
  [1021, 4],
];

test.each(sizes.flatMap((size) => [true, false].map((tuned) => [...size, tuned])))(
  'on %i × %i cells the inverse sums the cosines, and the transform undoes it (tuned: %s)',
  (cells, rows, tuned) => {
    const amplitudes = Float64Array.from({ length: cells * rows }, (_, i) => Math.sin(i * i + 1));
    const transform = new CosineTransform(cells, rows, { tuned });
    const data = amplitudes.slice();
    transform.inverse(data);
    expect(largestGap(data, sumOfCosines(amplitudes, cells, rows))).toBeLessThan(1e-10);
    transform.forward(data);
    expect(largestGap(data, amplitudes)).toBeLessThan(1e-13);
  },
);
