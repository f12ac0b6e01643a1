import { expect, test } from 'vitest';
import { isTrusted } from './sentences';

test.each([
  ['splitting', 0.001, 0.08, true],
  ['splitting', 0.001, 0.89, false],
  ['exact', 0, 0.11, false],
  ['splitting', null, 0.01, false],
  ['nonlinear', 0.001, 0.89, true],
])(
  '%s, with method error %s and model error %s, gets a tick: %s',
  (method, methodError, modelError, ticked) => {
    expect(isTrusted({ verdict: { method, methodError, modelError } })).toBe(ticked);
  },
);
