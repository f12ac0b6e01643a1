import { RunStopped } from '../physics/errors';
import { formatNumber, formatQuantity } from '../physics/format';

/** The stop of a run that blew up in step number `step`. One step lasts `seconds`. */
export function blowUp(step: number, seconds: number, courant: number): RunStopped {
  const time = step * seconds;
  return new RunStopped(
    `The run blew up at t = ${formatQuantity(time, 's')} (step ${step.toLocaleString('en')}): ` +
      `at a Courant number of ${formatNumber(courant, 5)} the shortest waves grow with every step.`,
    time,
    'blow-up',
  );
}
