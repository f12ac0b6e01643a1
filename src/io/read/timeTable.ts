import { InputError } from '../../physics/errors';
import { unitsInAnyCase } from '../../scenario/unitTable';
import { sampleRows } from './body';
import { parseMeasure } from './cell';
import { type Column, labelOf, markUsed, pickOne, settle } from './column';
import { type Heading, measures, type Quantity, SIGNALS, wordsOf } from './heading';
import { heatingFrom } from './heating';
import type { Layout } from './layout';
import { readRuns } from './log/runRecords';
import { type Run, runsOf } from './log/runs';
import {
  hasClock,
  isCounter,
  isInterval,
  type Sample,
  stampSources,
  type TimeSource,
} from './log/timeSource';
import { measurementFrom, namesChange } from './measurement';
import type { ReadContext } from './readContext';
import type { Contents } from './reading';
import type { TimeRecord } from './record';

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

/** Cells that carry their unit tell more than the heading above them. */
function withCellUnit(heading: Heading, sample: Sample): Heading {
  const cells = sample.map((row) => row[heading.index] ?? '').filter((cell) => /\d/.test(cell));
  const units = cells.flatMap((cell) => parseMeasure(cell)?.unit ?? []);
  if (
    units.length <= cells.length / 2 ||
    (heading.given && heading.units.length) ||
    heading.given === 'ignore'
  )
    return heading;
  const quantity = SIGNALS.find((it) => measures(units[0], it));
  if (!quantity) return { ...heading, quantity, units: [], bracketed: units[0].symbol };
  const agrees =
    heading.quantity === quantity &&
    heading.units.length === 1 &&
    heading.units[0].offset === units[0].offset;
  return agrees && units.length < cells.length ? heading : { ...heading, quantity, units: [units[0]] };
}

/** The columns of numbers that hold time, temperature, pressure or heat flux. Others are asked about only if these fall short. */
function signalColumns(layout: Layout, stamps: TimeSource[], sample: Sample, context: ReadContext): Column[] {
  const columns: Column[] = [];
  const isStamp = ({ index }: Heading): boolean =>
    stamps.some(({ parts }) => parts!.some(({ column }) => column.index === index));
  const headings = layout.headings
    .filter((heading) => !isStamp(heading))
    .map((heading) => withCellUnit(heading, sample))
    .filter((heading) => heading.given || !isCounter(heading));
  const clocked = stamps.some((source) => hasClock(source, sample));
  const hasTime = (): boolean =>
    stamps.length > 0 || columns.some((it) => it.quantity === 'time' && !isInterval(it, sample));
  // After an answer about one nameless column, the next is still asked about.
  const hasSignal = (): boolean =>
    columns.some(({ quantity, given }) => quantity !== 'time' && given !== 'kind');
  const add = (heading: Heading, quantities: Quantity[]): void => {
    const column = settle(withLikelyUnit(heading, context), quantities, layout, context);
    if (column) columns.push(column);
  };
  const named = headings.filter(({ quantity }) => quantity && SIGNALS.includes(quantity));
  const timers = named.filter((it) => it.quantity === 'time' && it.units.length && !isInterval(it, sample));
  const timed = clocked || timers.length > 0;
  // Beside another run, a time may lack the unit that its namesake has.
  const stem = ({ name }: Heading): string => name.replace(/[\d\s._#]+/g, '');
  const isNamesake = (heading: Heading): boolean => timers.some((it) => stem(it) === stem(heading));
  for (const heading of named) {
    if (heading.quantity !== 'time' || heading.units.length) add(heading, [heading.quantity!]);
    else if (isNamesake(heading) && heading.text !== 'T') add(heading, ['time']);
    else if (/^t$/i.test(heading.text)) add(heading, timed ? ['temperature'] : ['time', 'temperature']);
    else if (!timed || heading.given) add(heading, ['time']);
  }
  const headerless = layout.headings.every(({ text }) => !text);
  const needsSignal = !hasSignal();
  for (const heading of headings) {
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
  const sample = sampleRows(text, layout);
  const stamps = stampSources(layout.headings, sample);
  const columns = withoutSpreads(signalColumns(layout, stamps, sample, context));
  const holding = (...quantities: Quantity[]): Column[] =>
    columns.filter((it) => quantities.includes(it.quantity));
  const [times, fluxes, measured] = [
    holding('time'),
    holding('heat flux'),
    holding('temperature', 'pressure'),
  ];
  if (times.length + stamps.length === 0)
    throw new InputError(`line ${layout.line}: no column holds time; add one, such as "time (s)"`);
  if (fluxes.length + measured.length === 0) {
    throw new InputError(
      `line ${layout.line}: no column holds a heat flux, temperature or pressure; ` +
        'add one, such as "heat flux (W/m²)", "T rear (K)" or "p (Pa)"',
    );
  }
  const sources = [...stamps, ...times.map((column) => ({ column }))];
  const runs = runsOf(
    sources,
    [...fluxes, ...measured].sort((a, b) => a.index - b.index),
    sample,
    layout,
    context,
  );
  const read = (wanted: Column[], placed: Column[] = []): TimeRecord[] => {
    const used = runs.flatMap(({ time, signals }): Run[] => {
      const own = signals.filter((signal) => wanted.includes(signal));
      return own.length ? [{ time, signals: [...placed, ...own] }] : [];
    });
    for (const { time } of used) {
      for (const { column } of time.parts ?? [time]) markUsed(column, context);
      if (time.fraction) markUsed(time.fraction, context);
    }
    const records = readRuns(text, layout, used, context).filter(({ lines }) => lines.length);
    if (records.length) return records;
    throw new InputError(
      `line ${layout.line}: no row has both a time and a value; fill the gaps, or leave out less`,
    );
  };

  if (isHeating(fluxes, measured, layout, context))
    return heatingFrom(read([pickOne(fluxes, layout, context)])[0], context);
  const position = layout.headings.find(({ quantity, units }) => quantity === 'position' && units.length);
  const placed = position && runs.length === 1 && settle(position, ['position'], layout, context);
  return measurementFrom(read(measured, placed ? [placed] : []), context);
}
