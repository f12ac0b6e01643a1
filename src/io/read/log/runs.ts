import { type Column, labelOf, pickOne } from '../column';
import { wordsOf } from '../heading';
import type { Layout } from '../layout';
import type { ReadContext } from '../readContext';
import { hasClock, isInterval, likelySources, type Sample, type TimeSource } from './timeSource';

/** Columns that share their times. A table has several where runs stand side by side. */
export interface Run {
  time: TimeSource;
  signals: Column[];
}

interface Group {
  sources: TimeSource[];
  signals: Column[];
}

/** What is left of a name such as `Time Run #2` or `t2` without its quantity. */
function tagOf({ name }: Column): string {
  return wordsOf(name.replace(/(?<=\p{L})(?=\d)/gu, ' '))
    .replace(/\b(delta|d?[tpq]|time|elapsed|temp\w*|press\w*|heat|flux)\b/g, '')
    .trim();
}

/** `t1, t2, T1, T2`: each signal's name tells its time. */
function byName(sources: TimeSource[], signals: Column[]): Group[] | undefined {
  const groups = sources.map((source) => ({
    sources: [source],
    signals: signals.filter((signal) => tagOf(signal) && tagOf(signal) === tagOf(source.column)),
  }));
  const matched = groups.flatMap((group) => group.signals);
  const isPartition = matched.length === signals.length && new Set(matched).size === signals.length;
  return isPartition && groups.every((group) => group.signals.length) ? groups : undefined;
}

/** `t, T, t, T`, or `T, t, T, t`: times and signals take turns. */
function byPlace(sources: TimeSource[], signals: Column[]): Group[] | undefined {
  const items = [
    ...sources.map((source) => ({ source, column: source.column })),
    ...signals.map((column) => ({ source: undefined, column })),
  ];
  items.sort((a, b) => a.column.index - b.column.index);
  const reversed = !items[0].source;
  if (reversed) items.reverse();
  if (!items[0].source) return undefined;
  const groups: Group[] = [];
  items.forEach(({ source, column }, i) => {
    if (source && !items[i - 1]?.source) groups.push({ sources: [], signals: [] });
    if (source) groups.at(-1)!.sources.push(source);
    else groups.at(-1)!.signals[reversed ? 'unshift' : 'push'](column);
  });
  const filled = groups.filter((group) => group.signals.length);
  if (filled.length < 2) return undefined;
  return reversed ? filled.reverse() : filled;
}

function pickTime(all: TimeSource[], sample: Sample, layout: Layout, context: ReadContext): TimeSource {
  const likely = likelySources(all, sample);
  const answer = Number(context.answer('time-column'));
  const picked = [...likely, ...all].find(({ column }) => column.index + 1 === answer);
  if (picked) return picked;
  const column = pickOne(
    likely.map((it) => it.column),
    layout,
    context,
  );
  const source = likely.find((it) => it.column === column)!;
  if (source.parts || !isInterval(column, sample) || column.given) return source;
  context.choose(
    {
      id: 'time-column',
      cause: `line ${layout.line}: ${labelOf(column)} looks like the length of a step, and no other column holds time`,
      prompt: 'Which column is the time to use?',
      fix: 'add a column such as "time (s)"',
    },
    [{ label: `${labelOf(column)}, as it stands`, value: String(column.index + 1) }],
  );
  return source;
}

/** Gives each signal its time. The answer to `time-column` serves them all, unless it picks among a run's own. */
export function runsOf(
  sources: TimeSource[],
  signals: Column[],
  sample: Sample,
  layout: Layout,
  context: ReadContext,
): Run[] {
  // A time between two signals starts a run only if it is neither an interval nor a date alone.
  const leads = sources.filter((it) => (it.parts ? hasClock(it, sample) : !isInterval(it.column, sample)));
  const found = leads.length > 1 ? (byName(leads, signals) ?? byPlace(leads, signals)) : undefined;
  const answer = Number(context.answer('time-column'));
  const forAll = found?.some((it) => it.sources.length === 1 && it.sources[0].column.index + 1 === answer);
  const groups = found && !forAll ? found : [{ sources, signals }];
  return groups.map((group) => ({
    time: pickTime(group.sources, sample, layout, context),
    signals: group.signals,
  }));
}
