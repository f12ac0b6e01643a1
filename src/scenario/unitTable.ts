/** The powers of kg, m, s, K and mol. */
type Dimension = readonly number[];

/** A value v in this unit is v × factor + offset in SI. */
export interface Unit {
  symbol: string;
  factor: number;
  offset: number;
  dimension: Dimension;
}

const MASS = [1, 0, 0, 0, 0];
const LENGTH = [0, 1, 0, 0, 0];
const TIME = [0, 0, 1, 0, 0];
const TEMPERATURE = [0, 0, 0, 1, 0];
const AMOUNT = [0, 0, 0, 0, 1];
const PRESSURE = [1, -1, -2, 0, 0];
const ENERGY = [1, 2, -2, 0, 0];
const VISCOSITY = [1, -1, -1, 0, 0];
const NONE = [0, 0, 0, 0, 0];

const POUND = 0.45359237;
const PSI = (POUND * 9.80665) / 0.0254 ** 2;
const ATMOSPHERE = 101_325;
const PREFIXES: Record<string, number> = {
  p: 1e-12,
  n: 1e-9,
  µ: 1e-6,
  u: 1e-6,
  m: 1e-3,
  c: 1e-2,
  d: 1e-1,
  h: 1e2,
  k: 1e3,
  M: 1e6,
  G: 1e9,
};

type Entry = [spellings: string, factor: number, dimension: Dimension, prefixes?: string, offset?: number];

const TABLE: Entry[] = [
  ['s', 1, TIME, 'pnµumkMG'],
  ['sec secs', 1, TIME, 'nµum'],
  ['second seconds', 1, TIME],
  ['millisecond milliseconds', 1e-3, TIME],
  ['microsecond microseconds', 1e-6, TIME],
  ['nanosecond nanoseconds', 1e-9, TIME],
  ['min mins minute minutes', 60, TIME],
  ['h hr hour hours', 3600, TIME],
  ['d day days', 86_400, TIME],
  ['Hz', 1, [0, 0, -1, 0, 0], 'pnµumkMG'],
  ['m', 1, LENGTH, 'pnµumcdkMG'],
  ['in', 0.0254, LENGTH],
  ['ft', 0.3048, LENGTH],
  ['mph', 0.44704, [0, 1, -1, 0, 0]],
  ['l L', 1e-3, [0, 3, 0, 0, 0], 'm'],
  ['g', 1e-3, MASS, 'mk'],
  ['lb lbm', POUND, MASS],
  ['mol mole', 1, AMOUNT, 'mk'],
  ['lbmol', 1000 * POUND, AMOUNT],
  ['K', 1, TEMPERATURE, 'pnµumkMG'],
  ['kelvin °K', 1, TEMPERATURE],
  ['°C C degC celsius', 1, TEMPERATURE, '', 273.15],
  ['°F F degF fahrenheit', 5 / 9, TEMPERATURE, '', (459.67 * 5) / 9],
  ['°R R degR', 5 / 9, TEMPERATURE],
  ['Pa', 1, PRESSURE, 'pnµumhkMG'],
  ['bar', 1e5, PRESSURE, 'µumk'],
  ['atm', ATMOSPHERE, PRESSURE],
  ['Torr', ATMOSPHERE / 760, PRESSURE],
  ['mmHg', 133.322387415, PRESSURE],
  ['psi psia psid', PSI, PRESSURE],
  ['bara', 1e5, PRESSURE, 'm'],
  ['psig', PSI, PRESSURE, '', ATMOSPHERE],
  ['barg', 1e5, PRESSURE, 'm', ATMOSPHERE],
  ['Pag', 1, PRESSURE, 'hkM', ATMOSPHERE],
  ['N', 1, [1, 1, -2, 0, 0], 'kM'],
  ['J', 1, ENERGY, 'pnµumkMG'],
  ['cal', 4.184, ENERGY, 'k'],
  ['Btu', 1055.05585262, ENERGY],
  ['W', 1, [1, 2, -3, 0, 0], 'pnµumkMG'],
  ['P', 0.1, VISCOSITY, 'µumc'],
  ['Pas', 1, VISCOSITY, 'µum'],
  ['%', 0.01, NONE],
];

/** Every spelling of a single unit, with and without prefixes. */
const SYMBOLS: Unit[] = TABLE.flatMap(([spellings, factor, dimension, prefixes = '', offset = 0]) =>
  spellings.split(' ').flatMap((spelling) =>
    ['', ...prefixes].map((prefix) => ({
      symbol: prefix + spelling,
      factor: factor * (PREFIXES[prefix] ?? 1),
      offset,
      dimension,
    })),
  ),
);

const BY_LOWER_CASE = new Map<string, Unit[]>();
for (const unit of SYMBOLS) {
  const key = unit.symbol.toLowerCase();
  BY_LOWER_CASE.set(key, [...(BY_LOWER_CASE.get(key) ?? []), unit]);
}

/** One spelling for what keyboards and case conversion write in several ways. */
function normalise(text: string): string {
  return text
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(/[μΜ]/g, 'µ')
    .replace(/[−–]/g, '-')
    .replace(/(°|\bdeg(?:rees?)?\.?)\s*(?=[cfrk]\b)/gi, '°')
    .replace(/(?<=bar|pa|psi)[\s,_(-]*(?:g|gau?ge|ü|rel\.?)\)?$/i, 'g')
    .replace(/(?<=bar|pa|psi)[\s,_(-]*(?:a|abs\.?|absolute)\)?$/i, (_, at: number, all: string) =>
      /pa$/i.test(all.slice(0, at)) ? '' : 'a',
    )
    .replace(/lb-mole?/gi, 'lbmol')
    .replace(/\^|\*\*|[()]/g, (sign) => (sign === '(' || sign === ')' ? ' ' : ''))
    .replace(/(?<=j ?\/ ?(?:k?g|mol)|w ?\/ ?m)(?=k)|(?<=[wj])(?=c?m-2)/gi, ' ')
    .trim();
}

/** `J/g*K` is J g⁻¹ K⁻¹: all that follows a slash divides, as the NIST WebBook writes it. */
function termsOf(text: string): { name: string; power: number }[] | undefined {
  const terms = [];
  for (const [side, part] of text.split('/').entries()) {
    const words = part.split(/[\s*·⋅.]+|-(?!\d)/).filter(Boolean);
    if (side > 0 && words.length === 0) return undefined;
    for (const word of words) {
      if (word === '1' && side === 0) continue;
      const match = /^(\D+?)(-?\d)?$/.exec(word);
      if (!match) return undefined;
      terms.push({ name: match[1], power: Number(match[2] ?? 1) * (side ? -1 : 1) });
    }
  }
  return terms.length <= 5 ? terms : undefined;
}

function readings(text: string, accepts: (symbol: string, name: string) => boolean): Unit[] {
  const lookUp = (name: string): Unit[] =>
    BY_LOWER_CASE.get(name.toLowerCase())?.filter(({ symbol }) => accepts(symbol, name)) ?? [];
  const terms = text.length <= 40 ? termsOf(normalise(text)) : undefined;
  if (!terms) return [];
  if (terms.length === 1 && terms[0].power === 1) return lookUp(terms[0].name);
  let products: Unit[] = [{ symbol: '', factor: 1, offset: 0, dimension: NONE }];
  for (const { name, power } of terms) {
    const exponent = ['', '', '²', '³'][Math.abs(power)] ?? Math.abs(power);
    products = products.flatMap((product) =>
      lookUp(name).map((unit) => ({
        symbol: `${product.symbol}${power < 0 ? '/' : ' '}${unit.symbol}${exponent}`.trim(),
        factor: product.factor * unit.factor ** power,
        offset: 0,
        dimension: product.dimension.map((sum, i) => sum + power * unit.dimension[i]),
      })),
    );
  }
  return products;
}

/** A unit as written, with its letter case taken at its word. */
export function parseUnit(text: string): Unit | undefined {
  return readings(text, (symbol, name) => symbol === name)[0];
}

export function measuresSame(a: Unit, b: Unit): boolean {
  return a.dimension.every((power, i) => power === b.dimension[i]);
}

/**
 * What `text` could mean whatever its letter case: `MS` is ms, but `mpa` is mPa or MPa.
 * Nobody means megaseconds, megametres or megakelvins.
 */
export function unitsInAnyCase(text: string): Unit[] {
  const found = readings(text, (symbol) => !/^M[smK]$/.test(symbol));
  return found.filter(
    (unit) => unit === found.find((other) => other.factor === unit.factor && measuresSame(other, unit)),
  );
}

/** A unit that the program itself names. */
export function knownUnit(symbol: string): Unit {
  const unit = parseUnit(symbol);
  if (!unit) throw new Error(`${symbol} is missing from the unit table`);
  return { ...unit, symbol };
}

const EXACT_POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Rounds to 15 digits. Arithmetic does that several times faster than text, which counts in a large file. */
export function withoutNoise(value: number): number {
  const scale = EXACT_POWERS_OF_TEN[14 - Math.floor(Math.log10(Math.abs(value)))];
  return scale ? Math.round(value * scale) / scale : value && Number(value.toPrecision(15));
}

/** The SI value, without the rounding noise of the conversion: 0.07 ms is 7e-5 s. */
export function toSI(value: number, { factor, offset }: Unit, difference = false): number {
  const shift = difference ? 0 : offset;
  return factor === 1 && shift === 0 ? value : withoutNoise(value * factor + shift);
}
