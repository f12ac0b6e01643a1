import { InputError, RefusedValue } from '../physics/errors';
import { knownUnit, measuresSame, parseUnit, toSI, type Unit, unitsInAnyCase } from './unitTable';

/** Text that can be read in more than one way, such as `7,400`. Each choice holds its SI value. */
export class AmbiguousNumber extends RefusedValue {
  override name = 'AmbiguousNumber';
}

export interface QuantityOptions {
  /** A temperature difference: °C and °F have no offset. */
  difference?: boolean;
  /** A count: only whole numbers, so `20,000` has one meaning. */
  integer?: boolean;
}

const LONGEST = 100;
const DIGITS = String.raw`[.,]?\d(?:[\d.,'’]| (?=\d{3}(?!\d)))*`;
const POWER = String.raw`10\^\(?([+-]?\d+)\)?`;
// The lookahead leaves the 1 of `0.14 1/K` to the unit.
const QUANTITY = new RegExp(
  String.raw`^([+-]?) ?(?:${POWER}|(${DIGITS})(?: ?e([+-]?\d+)| ?[×x*·⋅] ?${POWER})?) ?(?=$|1/|[^\d.,+^-])(.*)$`,
  'i',
);

function normalise(text: string): string {
  return text
    .replace(/(?<=10)[⁺⁻]?[⁰¹²³⁴-⁹]+/g, '^$&')
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(/[−–‐]/g, '-')
    .replaceAll('**', '^')
    .replace(/\s+/g, ' ')
    .trim();
}

/** `1,234.5`, `1.234,5` and `1 234,5` as `1234.5`; nothing for digits that are not grouped in threes. */
export function ungroup(digits: string): string | undefined {
  const match = /^([1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(digits);
  return match ? `${match[1].replace(/\D/g, '')}.${match[3] ?? ''}` : undefined;
}

/** The plain decimals that `digits` can stand for. A lone point is decimal, as everywhere in the app. */
function decimalsOf(digits: string, hasExponent: boolean, integer: boolean): string[] {
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && !hasExponent) {
    const [decimal, grouped] = [digits.replace(',', '.'), digits.replace(/[.,]/, '')];
    if (digits.includes(',')) return integer ? [grouped] : [decimal, grouped];
    return integer ? [decimal, grouped] : [decimal];
  }
  if (/^\d*[.,]?\d*$/.test(digits)) return [digits.replace(',', '.')];
  const plain = ungroup(digits);
  return plain ? [plain] : [];
}

function unitsOf(typed: string, shownUnit: string): Unit[] {
  const shown = knownUnit(shownUnit);
  const exact = typed ? parseUnit(typed) : shown;
  if (exact && measuresSame(exact, shown)) return [{ ...exact, symbol: typed || shownUnit }];
  const units = unitsInAnyCase(typed).filter((unit) => measuresSame(unit, shown));
  if (units.length > 0) return units;
  const fix = shownUnit ? `use ${shownUnit} or another unit of that kind` : 'use a plain number';
  throw new InputError(`"${typed}" is ${exact ? 'a unit of something else' : 'not a known unit'}; ${fix}`);
}

/** The SI value of what a user typed in a field shown in `shownUnit`. A bare number is in that unit. */
export function parseQuantity(text: string, shownUnit: string, options: QuantityOptions = {}): number {
  const { difference = false, integer = false } = options;
  const typed = text.trim();
  const quoted = `"${typed.length > 40 ? `${typed.slice(0, 39)}…` : typed}"`;
  const example = integer ? 'a whole number such as 200' : 'a number such as 7.4 or 2e-3';
  if (!typed) throw new InputError(`the value is empty; use ${example}`);

  const match = typed.length <= LONGEST ? QUANTITY.exec(normalise(typed)) : null;
  const [, sign, barePower, digits = '1', exponent, power, unitText] = match ?? [];
  const tens = barePower ?? exponent ?? power;
  const decimals = match ? decimalsOf(digits, tens !== undefined, integer) : [];
  if (decimals.length === 0) throw new InputError(`${quoted} is not a number; use ${example}`);

  const units = unitsOf(unitText, shownUnit);
  const choices = decimals
    .map((decimal) => Number(`${sign}${decimal}e${tens ?? 0}`) + 0)
    .flatMap((number) =>
      units.map((unit) => ({
        label: `${number} ${unit.symbol}`.trim(),
        value: toSI(number, unit, difference),
      })),
    )
    .filter(({ value }) => !integer || Number.isInteger(value));
  if (choices.length === 0) throw new InputError(`${quoted} is not a whole number; use ${example}`);
  if (!Number.isFinite(choices[0].value)) throw new InputError(`${quoted} is too large to compute with`);
  if (choices.every(({ value }) => value === choices[0].value)) return choices[0].value;
  const labels = choices.map(({ label }) => label).join(' or ');
  throw new AmbiguousNumber(`${quoted} could be ${labels}; write the one you mean`, choices);
}
