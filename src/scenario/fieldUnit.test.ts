import { expect, test } from 'vitest';
import { fieldUnit, typedUnit } from './fieldUnit';
import { parseQuantity } from './quantity';

/** The unit beside a field that showed `before`, once `text` has been entered. */
function unitAfter(before, si, text) {
  const shown = fieldUnit(before, si);
  const value = parseQuantity(text, shown.symbol);
  const unit = typedUnit(text, shown, si);
  return fieldUnit(value, si, unit && { unit, value }).symbol;
}

test.each([0, 1e-4, 0.87, -300])('a temperature difference of %s K is shown in kelvins', (value) => {
  expect(fieldUnit(value, 'K')).toEqual({ symbol: 'K', factor: 1, offset: 0, prefix: 1 });
});

test.each([
  [2e-3, 'm', '0.5', 'mm'],
  [2e-3, 'm', '5e-4', 'mm'],
  [2e-3, 'm', '5000', 'mm'],
  [2e-6, 'm', '0.5 mm', 'mm'],
  [2, 's', '0.5us', 'µs'],
  [2, 's', '0', 's'],
  [1e5, 'Pa', '76 bar', 'MPa'],
])('a field at %s %s, given "%s", shows %s', (before, si, text, symbol) => {
  expect(unitAfter(before, si, text)).toBe(symbol);
});

test('a typed unit gives way once a slider has taken the value far from it', () => {
  const typed = { unit: fieldUnit(2e-3, 'm'), value: 2e-3 };
  expect([4e-4, 4e-7].map((value) => fieldUnit(value, 'm', typed).symbol)).toEqual(['mm', 'nm']);
});
