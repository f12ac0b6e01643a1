import { type DisplayUnit, siUnit } from './units';

/** The unit in which the user last typed a field's value. */
export interface TypedUnit {
  unit: DisplayUnit;
  value: number;
}

/** The unit that ends typed text; empty for a bare number. */
export function unitTextOf(text: string): string {
  return /(?:\p{L}|°)(?<!\d ?[ex]).*$/iu.exec(text.trim())?.[0] ?? '';
}

/** A bare number keeps the unit beside it, and a typed prefix is taken over. Undefined for any other unit, such as bar. */
export function typedUnit(text: string, shown: DisplayUnit, si: string): DisplayUnit | undefined {
  const typed = unitTextOf(text).replace(/^[uμ]/, 'µ');
  if (!typed) return shown;
  const prefixed = [-12, -9, -6, -3, 0, 3, 6, 9].map((power) => siUnit(10 ** power, si));
  return prefixed.find(({ symbol }) => symbol === typed);
}

/**
 * The unit that a field shows, and so what a bare number typed there means. A temperature is always in kelvins. Any
 * other unit stays as it was typed while the value reads well in it, and otherwise has the prefix that suits the value.
 */
export function fieldUnit(value: number, si: string, typed?: TypedUnit): DisplayUnit {
  if (si === 'K') return siUnit(1, si);
  const size = typed ? Math.abs(value) / typed.unit.factor : 0;
  const readsWell = value === 0 || (size >= 0.01 && size < 10_000);
  return typed && (readsWell || Math.abs(value / typed.value - 1) < 1e-3) ? typed.unit : siUnit(value, si);
}
