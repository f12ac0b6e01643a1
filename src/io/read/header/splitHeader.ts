import { BRACKETS, isRemark, parseHeading } from '../heading';

const GAPS = [/\s{2,}|\t/g, /[,;]\s*/g, /(?<=\))\s+/g, /\s+/g, /(?<=\)|_\w{1,9})\s+/g];
/** COMSOL pads its headings to a width, so only one space follows a long one: `T (K), Point: 1 T (K), Point: 2`. */
const AFTER_NUMBER = /\s{2,}|\t|(?<=[\d)]) (?=\p{L})/gu;

/** Cuts a header whose columns are set apart by spaces, as its names may hold spaces too. */
export function splitHeader(line: string, width: number): string[] {
  const masked = line.replace(
    new RegExp(`"[^"]*"|${BRACKETS.source}`, 'g'),
    (it) => `(${'x'.repeat(it.length - 2)})`,
  );
  const cut = (gap: RegExp): string[] => {
    const names = [];
    let start = 0;
    for (const match of masked.matchAll(gap)) {
      if (/[([{]/.test(line[match.index + match[0].length] ?? '')) continue;
      names.push(line.slice(start, match.index));
      start = match.index + match[0].length;
    }
    return [...names, line.slice(start)];
  };
  const beforeName = /\s{2,}|\t|(?<![,:]) (?=\w+ \()/g;
  const cuts = [...GAPS, AFTER_NUMBER, beforeName].map(cut);
  // A date and the clock after it are one cell.
  const stamped = cuts.map((names) =>
    names
      .join('\n')
      .replace(/\b(date|datum)\n(?=time|(uhr)?zeit)/gi, '$1 ')
      .split('\n'),
  );
  const fitting = [...cuts, ...stamped].filter(
    (names) => names.length === width || (names.length === width + 1 && isRemark(names[width])),
  );
  if (fitting.length < 2) return fitting[0] ?? cuts[line.match(BRACKETS) ? 2 : 3];
  const withUnits = fitting.map(
    (names) => names.filter((name, i) => parseHeading(name, i).units.length).length,
  );
  return fitting[withUnits.indexOf(Math.max(...withUnits))];
}
