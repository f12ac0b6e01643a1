/** A time stamp as it is written. What it means depends on the rest of its column. */
export interface Stamp {
  /** Its words and numbers, in the file's order, set apart by spaces. Empty for a clock alone. */
  date: string;
  /** The numbers between the colons, as written. Empty for a date alone. */
  clock: string[];
  /** What follows the clock's decimal mark, from 0 to 1. */
  fraction?: number;
  half?: 'am' | 'pm';
  /** Ahead of UTC, in s. */
  offset?: number;
}

const LONGEST = 80;
const CLOCK = /(?<![\d:])(\d{1,5}(?::\d{1,2}){1,2}(?::\d{1,9})?)(?:[.,](\d+))?(?![\d:])/;
const SUFFIX =
  /^\s*(?:([ap])\.? ?m\b\.?)?\s*(z\b|utc|gmt|[a-z]{1,3}t\b)?\s*(?:([+-])(\d\d?):?(\d\d)?(?![\d/.-]))?/i;
const NUMERIC_DATE = /^(?:\d{4}([-/. ])\d\d?\1\d\d?|\d\d?([-/. ])\d\d?\2(?:\d\d|\d{4}))\.?$/;
const WEEKDAY = /^(?:mo|tu|we|th|fr|sa(?!v)|su|di|mi|do|so|lu|ma|me|je|ve)\p{L}*[., ]+/iu;
const MONTH_NAME =
  /(?:^|\P{L})(?:jan|f[eé][bv]|m[aä]r|mrz|a[pbv]r|ma[yi]|ju[nli]|a[uo][gû]|ago|sep|o[ck]t|nov|d[eéi][cz]|ene)/iu;

/** Spellings of a clock without colons, or of a date with them. */
const RESPELLINGS: [RegExp, string][] = [
  [/^(\d{4})-?(\d\d)-?(\d\d)[T_ -](\d\d)(\d\d)(\d\d)(?!\d)/i, '$1-$2-$3 $4:$5:$6'],
  [/^(\d+[-/.]\d+[-/.]\d+)[T_ -]+(\d\d?)[-._](\d\d)[-._](\d\d)(?!\d)/i, '$1 $2:$3:$4'],
  [/^(\d{4}):(\d\d):(\d\d) /, '$1-$2-$3 '],
  [/^(\d+[-/.]\w+[-/.]\d+):/, '$1 '],
];

function wordsOfDate(text: string, hasClock: boolean): string | undefined {
  const tidy = text
    .replace(/\(.*\)|(?<=\d)(?:T|st|nd|rd|th)\b|\b(?:at|de)\b|->/gi, ' ')
    .replace(/[年月日]|\. /g, (mark) => (mark === '. ' ? '.' : ' '))
    .replace(/^[\s,_[-]+|[\s,_\]-]+$/g, '')
    .replace(/ +/g, ' ');
  if (!tidy) return hasClock ? '' : undefined;
  if (hasClock && /^\d{8}$/.test(tidy)) return tidy.replace(/(....)(..)/, '$1 $2 ');
  const words = tidy.match(/\d+|\p{L}+/gu) ?? [];
  const numbers = words.filter((word) => /\d/.test(word)).length;
  const figures = tidy.replace(WEEKDAY, '');
  const isDate =
    (NUMERIC_DATE.test(hasClock ? figures : tidy) && (hasClock || !tidy.includes(' '))) ||
    (hasClock && /^\d\d?[/-]\d\d?$/.test(figures)) ||
    (MONTH_NAME.test(tidy) && words.length - numbers <= 2 && (numbers === 2 || (hasClock && numbers === 1)));
  return isDate ? words.join(' ').toLowerCase() : undefined;
}

/** Rows in a log share their date, so the last one is kept. */
let last: { text: string; date?: string } = { text: '', date: '' };

function withClock(text: string): Stamp | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const stamp: Stamp = { date: '', clock: match[1].split(':') };
  if (match[2]) stamp.fraction = Number(`0.${match[2]}`);
  let after = text.slice(match.index + match[0].length);
  if (after) {
    const [suffix, half, zone, sign, hours, minutes = 0] = SUFFIX.exec(after)!;
    if (half) stamp.half = /a/i.test(half) ? 'am' : 'pm';
    if (sign) stamp.offset = Number(`${sign}1`) * (3600 * Number(hours) + 60 * Number(minutes));
    else if (/^(z|utc|gmt)$/i.test(zone ?? '')) stamp.offset = 0;
    after = ` ${after.slice(suffix.length)}`;
  }
  const rest = text.slice(0, match.index) + after;
  if (rest !== last.text) last = { text: rest, date: wordsOfDate(rest, true) };
  if (last.date === undefined) return undefined;
  stamp.date = last.date;
  return stamp;
}

export function parseStamp(text: string): Stamp | undefined {
  if (text.length > LONGEST) return undefined;
  const stamp = withClock(text);
  if (stamp) return stamp;
  const respelling = RESPELLINGS.find(([pattern]) => pattern.test(text));
  if (respelling) return withClock(text.replace(...respelling));
  const date = text.includes(':') ? undefined : wordsOfDate(text, false);
  return date ? { date, clock: [] } : undefined;
}
