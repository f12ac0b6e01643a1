import { InputError } from '../../../physics/errors';
import { withoutNoise } from '../../../scenario/unitTable';
import { parseCell } from '../cell';
import type { ReadContext } from '../readContext';

/** The segments of one table agree in these lines. */
const SHARED = ['Y_Unit_Label', 'X_Dimension', 'X_Value'];

/** Spelt without a decimal mark, which would tell on the file's own. */
function spelt(time: number): string {
  const [digits, power] = withoutNoise(time).toExponential().split('e');
  const [whole, decimals = ''] = digits.split('.');
  return `${whole}${decimals}e${Number(power) - decimals.length}`;
}

/**
 * LabVIEW writes a file in segments, each of which may have a header of its own, and may leave its times to `X0` and
 * `Delta_X` there. This makes one table of them, with every time filled in and every line in its place.
 */
export function joinSegments(text: string, context: ReadContext): string {
  const separator = /^\*{3}End_of_Header[^]*?^X_Value([\t,;])/m.exec(text.slice(0, 200_000))?.[1];
  if (!separator) return text;
  const first = new Map<string, string>();
  let [start, step, row] = [0, NaN, 0];
  let isInHeader = true;
  const lines = text.split('\n').map((line, index) => {
    if (!isInHeader && !line.startsWith(`Channels${separator}`)) {
      const lacksTime = line.startsWith(separator) && /\d/.test(line) && step > 0;
      return lacksTime ? spelt(start + step * row++) + line : line;
    }
    const cells = line.split(separator).map((cell) => cell.trim());
    const [key, value = ''] = cells;
    const isRepeat = first.has('X_Value');
    if (key === 'X0') start = parseCell(value)?.value ?? 0;
    if (key === 'Delta_X') step = parseCell(value)?.value ?? NaN;
    [isInHeader, row] = [key !== 'X_Value', 0];
    const setting = cells.filter(Boolean).join();
    if (!isRepeat) {
      first.set(key, setting);
      return line;
    }
    if (SHARED.includes(key) && setting !== first.get(key)) {
      throw new InputError(
        `line ${index + 1}: this segment has other channels or units than the first; save each in a file of its own`,
      );
    }
    if (key) context.skip(index + 1, line, 'the header of a further segment');
    return '';
  });
  return lines.join('\n');
}
