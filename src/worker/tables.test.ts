import { expect, test } from 'vitest';
import { packTables, unpackTables } from './tables';

test('a long heating table reaches the worker unchanged, by way of typed arrays', () => {
  const times = Array.from({ length: 6000 }, (_, i) => i / 3);
  const input = {
    method: 'rk4',
    scenario: {
      length: 1,
      front: { kind: 'insulated' },
      rear: { kind: 'table', times, flux: times.map(Math.sin) },
    },
  };
  const sent = structuredClone(packTables(input));
  expect(sent.scenario.rear.flux).toBeInstanceOf(Float64Array);
  expect(unpackTables(sent)).toEqual(input);
});
