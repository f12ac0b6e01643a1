import { knownUnit, measuresSame, parseUnit, type Unit, unitsInAnyCase } from '../../scenario/unitTable';

/** What a column can hold: the words that name it, and the units offered when it has none. */
export const QUANTITIES = {
  time: { name: /^t$|\b(time|elapsed|zeit|tiempo|tijd)\b/, units: ['s', 'ms', 'µs', 'ns', 'min', 'h'] },
  temperature: { name: /^(d|delta ?)?t\d*\b|\btemp/, units: ['K', 'mK', '°C', '°F'] },
  pressure: { name: /^(d|delta ?)?p\d*\b|\bpress/, units: ['Pa', 'kPa', 'MPa', 'bar', 'atm', 'psia'] },
  'heat flux': { name: /^q\d*\b|flux/, units: ['W/m²', 'mW/m²', 'kW/m²', 'MW/m²', 'W/cm²'] },
  position: { name: /^(x|position|distance)$/, units: ['m', 'mm', 'µm'] },
  density: { name: /^(density|d?rho|ρ)( |$)/, units: ['kg/m³', 'g/ml', 'mol/l', 'mol/m³'] },
  volume: { name: /^(specific |molar )?volume/, units: ['m³/kg', 'ml/g', 'l/mol', 'm³/mol'] },
  cv: { name: /^c ?v\b|isochoric/, units: ['J/(kg K)', 'J/(g K)', 'J/(mol K)'] },
  cp: { name: /^c ?p\b|isobaric (heat|specific)/, units: ['J/(kg K)', 'J/(g K)', 'J/(mol K)'] },
  'sound speed': { name: /sound/, units: ['m/s', 'ft/s'] },
  'Joule–Thomson coefficient': { name: /^joule/, units: ['K/MPa', 'K/bar', 'K/atm', 'K/Pa', '°F/psia'] },
  expansion: { name: /expansi|^(β|beta)$/, units: ['1/K'] },
  'bulk viscosity ratio': { name: /^bulk viscosity ratio/, units: [''] },
  'bulk viscosity': { name: /^bulk visc/, units: ['Pa s', 'µPa s', 'cP'] },
  viscosity: { name: /^(dynamic |shear )?visc/, units: ['Pa s', 'µPa s', 'cP'] },
  conductivity: { name: /^(therm(al)? )?cond/, units: ['W/(m K)', 'mW/(m K)'] },
  phase: { name: /^phase$/, units: [''] },
} satisfies Record<string, { name: RegExp; units: string[] }>;

export type Quantity = keyof typeof QUANTITIES;

/** These are known by their unit alone, so their names may be in any language. */
export const SIGNALS: Quantity[] = ['time', 'temperature', 'pressure', 'heat flux'];

export interface Heading {
  /** From 0. */
  index: number;
  text: string;
  /** The heading without its unit. */
  name: string;
  quantity?: Quantity;
  /** What its unit can mean: nothing if it is missing or unknown, several things if its letter case is lost. */
  units: Unit[];
  /** What stands in the unit's brackets. */
  bracketed?: string;
  /** In a saturation table. */
  side?: 'liquid' | 'vapour';
  /** What the user has said of the column, which no guess may overrule. A `kind` is a role told by a bare unit. */
  given?: 'role' | 'kind' | 'unit' | 'ignore';
}

const ALL = Object.keys(QUANTITIES) as Quantity[];
const KINDS = new Map(ALL.map((quantity) => [quantity, QUANTITIES[quantity].units.map(knownUnit)]));
export const BRACKETS = /\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]|\{[^{}]*\}/g;
const LONGEST = 200;

export function measures(unit: Unit, quantity: Quantity): boolean {
  return KINDS.get(quantity)!.some((kind) => measuresSame(unit, kind));
}

/** A name in lower case, with single spaces between its words. */
export function wordsOf(name: string): string {
  return name
    .replace(/[Δδ∆]\s*|^\?(?=[tp])/gi, 'delta ')
    .replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/[\s_:,'()[\]-]+|\.(?!\d)/g, ' ')
    .replace(/ +/g, ' ')
    .trim();
}

function namedBy(name: string): Quantity[] {
  const words = wordsOf(name);
  return ALL.filter((quantity) => QUANTITIES[quantity].name.test(words));
}

/** `H (%)` and `J/W` have the dimension of time, but nobody writes a time or a temperature as a product. */
function isWritten(unit: Unit): boolean {
  if (measures(unit, 'time') || measures(unit, 'temperature')) return !/[ /]|^[kG]s$/.test(unit.symbol);
  return !unit.symbol.includes('%') || measures(unit, 'expansion') || unit.symbol === '%';
}

function interpret(name: string, unitText: string): Pick<Heading, 'name' | 'quantity' | 'units'> | undefined {
  const possible = unitsInAnyCase(unitText).filter(isWritten);
  if (possible.length === 0 || !unitText.trim()) return undefined;
  const named = namedBy(name);
  const quantity = (named.length ? named : SIGNALS).find((it) => possible.some((unit) => measures(unit, it)));
  if (!quantity) return undefined;
  const units = possible.filter((unit) => measures(unit, quantity));
  const exact = units.filter(({ factor }) => factor === parseUnit(unitText)?.factor);
  return { name: name.replace(/\s+/g, ' ').trim(), quantity, units: exact.length ? exact : units };
}

/** `time_s`, `t / ms`, `flux in W/m2`, `q_W_m2`. The `r` of `T_r` and the `min` of `rear min` are not units. */
function withTrailingUnit(text: string): ReturnType<typeof interpret> {
  for (const gap of [...text.matchAll(/^|(?:\sin\s|[\s_,/])+/gi)].slice(-5)) {
    const [name, tail] = [text.slice(0, gap.index), text.slice(gap.index + gap[0].length)];
    const doubtful = namedBy(name).length ? /^[rf]$/i : /^(min|[^sk])$/i;
    if (doubtful.test(tail) || /^1[ _]|^[^(]*\)/.test(tail) || (!name && namedBy(tail).length)) continue;
    const spaced = tail.replace(/[_ ]per[_ ]/i, '/').replaceAll('_', ' ');
    const divided = tail.replace('_', '/').replaceAll('_', ' ');
    const found = interpret(name, spaced) ?? interpret(name, divided);
    if (found) return found;
    // The s of `v_m_s` belongs to a longer unit.
    if (name && !namedBy(name).length && unitsInAnyCase(divided).length) break;
  }
  return undefined;
}

/** ParaView writes `avg(T)`, where the brackets hold a name, and `Max (min)` holds no minutes. Only a mean stands for the quantity itself. */
function asStatistic(text: string): Pick<Heading, 'name' | 'quantity' | 'units'> | undefined {
  const [, statistic, of] =
    /^(avg|mean|min|max|med|median|std|sum|q[13])(?: (?=\(min\)))?\((.+)\)$/i.exec(text) ?? [];
  if (!of || !(namedBy(of).length || /^([a-z]|min)$/.test(of))) return undefined;
  const quantity = /^(avg|mean)$/i.test(statistic) ? namedBy(of).findLast(Boolean) : undefined;
  return { name: text, quantity, units: [] };
}

/** `Temp, °C (sensor 2)`, as HOBO loggers write it. */
function withUnitAfterComma(text: string): ReturnType<typeof interpret> {
  const [, name, unit, rest] = /^([^,]+), ?([^,(]+?) ?([(,].*)$/.exec(text) ?? [];
  return unit ? interpret(`${name} ${rest.replace(/^,/, '')}`, unit) : undefined;
}

/**
 * What a heading holds when its unit belies its name, as in `Temps (s)` or `P (W)`. A lower-case word in brackets may be
 * no unit at all, as in `T (min)`, `T (in)` or `p (g)`, and neither may a letter that names a sensor, as in `p (C)`.
 */
function byUnitAlone(
  name: string,
  unitText: string,
): Pick<Heading, 'name' | 'quantity' | 'units'> | undefined {
  const unit = parseUnit(unitText);
  const named = namedBy(name);
  if (!unit || !named.some((it) => SIGNALS.includes(it) && it !== 'heat flux')) return undefined;
  const isWord = /^(?![mµun]?s$|m?bar$)[a-z]*$|^[CFRPLN]$|^1$/.test(unitText);
  if (isWord && !/^temp[so]\b/i.test(name)) return undefined;
  // `dt (s)` is the interval between rows.
  const isStep = /^(d|delta ?)t\b/.test(wordsOf(name));
  const quantity = isStep ? undefined : SIGNALS.find((it) => measures(unit, it));
  return { name: name.trim(), quantity, units: quantity ? [unit] : [] };
}

export function parseHeading(cell: string, index: number): Heading {
  const text = cell.slice(0, LONGEST).replace(/\s+/g, ' ');
  const statistic = asStatistic(text);
  if (statistic) return { index, text, ...statistic };
  const brackets = [...text.matchAll(BRACKETS)].reverse().map((match) => {
    const [, side, inside] = /^(?:([lv]) ?[,;.] ?)?(?:in )?(.*)$/i.exec(match[0].slice(1, -1).trim())!;
    return {
      name: text.slice(0, match.index) + text.slice(match.index + match[0].length),
      bracketed: inside,
      side: side ? (/l/i.test(side) ? ('liquid' as const) : ('vapour' as const)) : undefined,
    };
  });
  for (const bracket of brackets) {
    const found = interpret(bracket.name, bracket.bracketed);
    if (found) return { index, text, ...bracket, ...found };
  }
  const trailing = withTrailingUnit(text) ?? withUnitAfterComma(text);
  if (trailing) return { index, text, ...trailing };
  const belied = brackets[0] && byUnitAlone(brackets[0].name, brackets[0].bracketed);
  if (belied) return { index, text, ...brackets[0], ...belied };

  const name = (brackets[0]?.name ?? text).trim();
  const quantity = name === 'T' && index > 0 ? 'temperature' : namedBy(name)[0];
  const unitless = quantity === 'phase' || quantity === 'bulk viscosity ratio';
  return { index, text, ...brackets[0], name: text, quantity, units: unitless ? [knownUnit('')] : [] };
}

/** A column of free text, which rows often go without. */
export function isRemark(heading: string): boolean {
  return /^"?(comments?|notes?|remarks?|events?|markers?|labels?|annotations?)"?$/i.test(heading);
}
