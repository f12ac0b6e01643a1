import { type Column, columnId, labelOf } from '../column';
import { type ReadContext, quote } from '../readContext';
import { daysOf } from './dates';
import { parseStamp, type Stamp } from './stamp';

const HOUR = 3600;
const DAY = 86_400;

/** The cells of a column of time stamps. */
export interface StampCells {
  column: Column;
  texts: string[];
  lines: number[];
}

/** Whole seconds are kept apart from their fractions, which would lose digits beside 10⁹. A bad stamp is NaN. */
export interface Moments {
  seconds: number[];
  fractions: number[];
}

/** What a column's clocks count. */
interface Dial {
  /** The seconds in each number between the colons. */
  weights: number[];
  /** The seconds after which a clock alone starts again. */
  period: number;
}

/** `12:30` and `00:12:30:15` each have several meanings. */
function dialOf({ column, texts, lines }: StampCells, context: ReadContext): Dial {
  const usual = { weights: [HOUR, 60, 1, 1e-3], period: DAY };
  const row = texts.findIndex(parseStamp);
  const first = parseStamp(texts[row] ?? '');
  const choose = (meanings: Record<string, string>, plain?: string): string =>
    context.choose(
      {
        id: `${columnId(column)}-clock`,
        cause: `line ${lines[row]}: ${quote(texts[row])} under ${labelOf(column)} could be ${Object.values(meanings).join(', or ')}`,
        prompt: `What does ${quote(texts[row])} count?`,
        fix: 'write the times as hours:minutes:seconds, as in 09:30:00.25',
      },
      Object.entries(meanings).map(([value, label]) => ({ label, value })),
      plain,
    );
  if (first?.clock.length === 2 && !first.date && !first.half) {
    const inMinutes = first.fraction !== undefined || /m:s|\bmin/i.test(column.text);
    const plain = /h:m/i.test(column.text) ? 'hours' : inMinutes ? 'minutes' : undefined;
    const answer = choose({ hours: 'hours and minutes', minutes: 'minutes and seconds' }, plain);
    return answer === 'hours' ? usual : { weights: [60, 1], period: HOUR };
  }
  if (first?.clock.length !== 4) return usual;
  const widest = texts.reduce(
    (most, text) => Math.max(most, /:\d+:\d+:(\d+)/.exec(text)?.[1].length ?? 0),
    0,
  );
  if (widest > 2 && first.fraction === undefined) return { ...usual, weights: [HOUR, 60, 1, 10 ** -widest] };
  const answer = choose(
    {
      hundredths: 'seconds with hundredths',
      milliseconds: 'seconds with milliseconds',
      ...(first.date ? {} : { days: 'days, hours, minutes and seconds' }),
    },
    !first.date && (first.fraction !== undefined || /d:h/i.test(column.text)) ? 'days' : undefined,
  );
  if (answer === 'days') return { weights: [DAY, HOUR, 60, 1], period: Infinity };
  return answer === 'hundredths' ? { ...usual, weights: [HOUR, 60, 1, 1e-2] } : usual;
}

/** Since midnight, or since the start for a stopwatch, whose hours may pass 24. */
export function secondsOf({ clock, half, date, fraction = 0 }: Stamp, weights = [HOUR, 60, 1, 1e-3]): number {
  let seconds = fraction;
  for (let i = 0; i < clock.length; i++) {
    const count = Number(clock[i]);
    if (i > 0 && weights[i] >= 1 && count > (weights[i] === 1 ? 60 : 59)) return NaN;
    seconds += count * weights[i];
  }
  if (date && seconds > DAY) return NaN;
  if (half === 'am' && clock[0] === '12') return seconds - DAY / 2;
  return half === 'pm' && seconds < DAY / 2 ? seconds + DAY / 2 : seconds;
}

/** Each row that has a time, with the step from the one before it. */
function forEachStep(seconds: number[], visit: (row: number, step: number, previous: number) => void): void {
  let previous = NaN;
  for (let row = 0; row < seconds.length; row++) {
    const now = seconds[row];
    if (Number.isNaN(now)) continue;
    visit(row, now - previous, previous);
    previous = now;
  }
}

/** The median of the steps that are not 0. It is negative where the newest row comes first. */
function usualStep(seconds: number[]): number {
  const steps: number[] = [];
  forEachStep(seconds, (_, step) => step && steps.length < 1000 && steps.push(step));
  return steps.sort((a, b) => a - b)[steps.length >> 1] ?? 0;
}

/** A clock without a date starts again at midnight, and a 12-hour clock without AM and PM at one. */
function unwrap(seconds: number[], period: number, { column }: StampCells, context: ReadContext): void {
  const [low, high] = seconds.reduce(([a, b], it) => [it < a ? it : a, it > b ? it : b], [Infinity, 0]);
  if (high > period) return;
  const twelveHours =
    period === DAY && low >= HOUR && low < 2 * HOUR && high >= 12 * HOUR && high < 13 * HOUR;
  const turn = twelveHours ? DAY / 2 : period;
  const usual = usualStep(seconds);
  const direction = usual < 0 && usual > -turn / 2 ? -1 : 1;
  let turns = 0;
  forEachStep(seconds, (row, step) => {
    if (step * direction < -turn / 2) turns += direction;
    if (turns) seconds[row] += turns * turn;
  });
  if (!turns) return;
  const when = twelveHours ? 'after 12:59' : period === DAY ? 'at midnight' : 'each hour';
  context.note(`The clock under ${labelOf(column)} starts again ${when}, and the time runs on.`);
}

/** Summer time sets a clock back or forward by an hour, and only the user knows whether it did. */
function undoClockChanges(seconds: number[], dated: boolean, cells: StampCells, context: ReadContext): void {
  const { column, texts, lines } = cells;
  const usual = usualStep(seconds);
  const direction = usual < 0 && (usual > -HOUR / 2 || seconds.length > 2) ? -1 : 1;
  const pace = Math.abs(usual);
  let shift = 0;
  forEachStep(seconds, (row, signedStep, previous) => {
    const step = signedStep * direction;
    const back = step >= -HOUR && step <= -HOUR / 2;
    const atNight = (previous + 1.5 * HOUR) % DAY < 6 * HOUR;
    const forward = dated && atNight && pace <= HOUR / 2 && step >= HOUR && step <= HOUR + 2 * pace;
    if (back || forward) {
      const way = back ? 'back' : 'forward';
      const answer = context.choose(
        {
          id: 'clock-change',
          cause: `line ${lines[row]}: the clock under ${labelOf(column)} jumps ${way} an hour, at ${quote(texts[row])}`,
          prompt: 'Was the clock changed, as for summer time?',
          fix: 'write the times in UTC, or with their offset from it',
        },
        [
          { label: 'yes, the readings went on without a break', value: 'changed' },
          { label: 'no, take the times as written', value: 'as-written' },
        ],
      );
      if (answer === 'changed') {
        shift += direction * (back ? HOUR : -HOUR);
        context.note(`The clock was set ${way} an hour on line ${lines[row]}, and the time runs on.`);
      }
    }
    if (shift) seconds[row] += shift;
  });
}

/** The moments that a column of stamps means. The machine's own time zone plays no part. */
export function momentsOf(cells: StampCells, context: ReadContext): Moments {
  const { column, texts, lines } = cells;
  const { weights, period } = dialOf(cells, context);
  const seconds = Array<number>(texts.length).fill(NaN);
  const fractions = Array<number>(texts.length).fill(0);
  const dateOfRow = new Int32Array(texts.length).fill(-1);
  const dates = new Map<string, number>();
  const firstRows: number[] = [];
  let zoned = true;
  texts.forEach((text, row) => {
    const stamp = parseStamp(text);
    if (!stamp) return;
    const clock = secondsOf(stamp, weights);
    fractions[row] = clock % 1;
    seconds[row] = Math.floor(clock) - (stamp.offset ?? 0);
    zoned &&= stamp.offset !== undefined;
    if (!stamp.date) return;
    if (!dates.has(stamp.date)) dates.set(stamp.date, firstRows.push(row) - 1);
    dateOfRow[row] = dates.get(stamp.date)!;
  });
  if (dates.size) {
    const example = (i: number) => ({ line: lines[firstRows[i]], text: texts[firstRows[i]] });
    const days = daysOf([...dates.keys()], example, column, context);
    // Some loggers write the date only when it changes.
    let day = NaN;
    dateOfRow.forEach((date, row) => (seconds[row] += DAY * (day = date < 0 ? day : days[date])));
  } else unwrap(seconds, period, cells, context);
  if (!zoned && period === DAY) undoClockChanges(seconds, dates.size > 0, cells, context);
  return { seconds, fractions };
}
