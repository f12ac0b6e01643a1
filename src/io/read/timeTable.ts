import { InputError } from '../../physics/errors';
import { unitsInAnyCase } from '../../scenario/unitTable';
import { readBody } from './body';
import { type Column, labelOf, markUsed, pickOne, settle } from './column';
import { type Heading, type Quantity, SIGNALS, wordsOf } from './heading';
import { heatingFrom } from './heating';
import type { Layout } from './layout';
import { measurementFrom, namesChange } from './measurement';
import type { ReadContext } from './readContext';
import type { Contents } from './reading';
import { recordOf } from './record';

const PLACE = /\b(front|rear|x ?= ?[\d.]+)/;
const SPREAD = /(^| )(min|max|minimum|maximum|error|err|uncertainty|std|stdev|sd|sigma|σ|residual)( |$)/;

/** `mpa` is MPa for a pressure itself, which is never given in mPa. */
function withLikelyUnit(heading: Heading, context: ReadContext): Heading {
  const { quantity, units, name } = heading;
  const mega = units.find(({ symbol }) => symbol === 'MPa');
  if (quantity !== 'pressure' || units.length < 2 || !mega || namesChange(name)) return heading;
  context.note(`${labelOf(heading)} is read in MPa.`);
  return { ...heading, units: [mega] };
}

/** The columns that hold time, temperature, pressure or heat flux. Others are asked about only if these fall short. */
function signalColumns(layout: Layout, context: ReadContext): Column[] {
  const columns: Column[] = [];
  const hasTime = (): boolean => columns.some(({ quantity }) => quantity === 'time');
  // After an answer about one nameless column, the next is still asked about.
  const hasSignal = (): boolean =>
    columns.some(({ quantity, given }) => quantity !== 'time' && given !== 'kind');
  const add = (heading: Heading, quantities: Quantity[]): void => {
    const column = settle(withLikelyUnit(heading, context), quantities, layout, context);
    if (column) columns.push(column);
  };
  const named = layout.headings.filter(({ quantity }) => quantity && SIGNALS.includes(quantity));
  const timed = named.some(({ quantity, units }) => quantity === 'time' && units.length);
  for (const heading of named) {
    if (heading.quantity !== 'time' || heading.units.length) add(heading, [heading.quantity!]);
    else if (/^t$/i.test(heading.text)) add(heading, timed ? ['temperature'] : ['time', 'temperature']);
    else if (!timed) add(heading, ['time']);
  }
  const headerless = layout.headings.every(({ text }) => !text);
  const needsSignal = !hasSignal();
  for (const heading of layout.headings) {
    const { quantity, text, bracketed } = heading;
    if (quantity || (!text && !headerless) || (bracketed && unitsInAnyCase(bracketed).length)) continue;
    if (PLACE.test(wordsOf(text)) || needsSignal || !hasTime())
      add(heading, hasTime() ? SIGNALS.slice(1) : SIGNALS);
  }
  return columns.sort((a, b) => a.index - b.index);
}

/** Envelopes and error bars accompany a measurement, and are not measurements themselves. */
function withoutSpreads(columns: Column[]): Column[] {
  const plain = columns.filter(({ name }) => !SPREAD.test(wordsOf(name)));
  return columns.filter(
    (column) =>
      column.given === 'role' ||
      plain.includes(column) ||
      !plain.some((it) => it.quantity === column.quantity),
  );
}

function isHeating(fluxes: Column[], measured: Column[], layout: Layout, context: ReadContext): boolean {
  if (fluxes.length === 0 || measured.length === 0) return measured.length === 0;
  // A probe export has each field at each probe, so its fluxes are at places where it has other fields too.
  const place = ({ name }: Column): string | undefined => PLACE.exec(wordsOf(name))?.[0];
  const atProbes = fluxes.every((flux) => place(flux) && measured.some((it) => place(it) === place(flux)));
  const answer = context.choose(
    {
      id: 'kind',
      cause: `line ${layout.line}: ${labelOf(fluxes[0])} makes this a heating curve, and ${labelOf(measured[0])} a measurement`,
      prompt: 'Which should be read?',
      fix: 'keep one kind in each file',
    },
    [
      { label: 'the measurement', value: 'measurement' },
      { label: 'the heating curve', value: 'heating' },
    ],
    atProbes ? 'measurement' : undefined,
  );
  return answer === 'heating';
}

/** A table against time: a heating curve or a measurement. */
export function readTimeTable(text: string, layout: Layout, context: ReadContext): Contents {
  const columns = withoutSpreads(signalColumns(layout, context));
  const holding = (...quantities: Quantity[]): Column[] =>
    columns.filter((it) => quantities.includes(it.quantity));
  const [times, fluxes, measured] = [
    holding('time'),
    holding('heat flux'),
    holding('temperature', 'pressure'),
  ];
  if (times.length === 0)
    throw new InputError(`line ${layout.line}: no column holds time; add one, such as "time (s)"`);
  if (fluxes.length + measured.length === 0) {
    throw new InputError(
      `line ${layout.line}: no column holds a heat flux, temperature or pressure; ` +
        'add one, such as "heat flux (W/m²)", "T rear (K)" or "p (Pa)"',
    );
  }
  const time = pickOne(times, layout, context);
  markUsed(time, context);
  const read = (signals: Column[]) =>
    recordOf(readBody(text, layout, [time, ...signals], context), time, context);

  if (isHeating(fluxes, measured, layout, context))
    return heatingFrom(read([pickOne(fluxes, layout, context)]), context);
  const position = layout.headings.find(({ quantity, units }) => quantity === 'position' && units.length);
  const placed = position && settle(position, ['position'], layout, context);
  return measurementFrom(read(placed ? [placed, ...measured] : measured), context);
}
