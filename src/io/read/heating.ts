import { InputError } from '../../physics/errors';
import { markUsed } from './column';
import type { ReadContext } from './readContext';
import type { Contents } from './reading';
import { converted, type TimeRecord, withoutRepeats } from './record';

/** A run starts at time 0, so its heating cannot start earlier. */
function fromTimeZero(record: TimeRecord, context: ReadContext): TimeRecord {
  const start = record.times[0];
  if (start >= 0) return record;
  context.choose(
    {
      id: 'start',
      cause: `line ${record.lines[0]}: the time is ${start} s, before the run starts`,
      prompt: 'Should the curve be moved?',
      fix: 'start the curve at 0 or later',
    },
    [{ label: 'move the curve so that it starts at 0', value: 'shift' }],
  );
  context.note(`The curve was moved by ${-start} s to start at 0.`);
  return { ...record, times: record.times.map((time) => time - start) };
}

export function heatingFrom(record: TimeRecord, context: ReadContext): Contents {
  const { lines, times, values } = withoutRepeats(fromTimeZero(record, context), true, context);
  if (times.length < 2)
    throw new InputError(`line ${lines[0]} is the only row; a heating curve needs at least two`);
  const [[column, flux]] = values;
  markUsed(column, context);
  return { kind: 'heating', times, flux: converted(flux, column, lines) };
}
