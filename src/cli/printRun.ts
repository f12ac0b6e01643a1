import { RunStopped } from '../physics/errors';
import type { Warning } from '../physics/warning';
import { clearProgress, print, report } from './terminal';

export interface RunFlags {
  /** s */
  times?: number[];
  check: boolean;
}

/** Some lines of CSV, with what there is to know of the run so far. */
export interface Rows {
  text: string;
  caveat?: string;
}

/** Reports the warnings, then prints the rows no faster than they are taken. */
export async function printRun(
  warnings: Warning<string>[],
  header: string,
  rows: AsyncIterable<Rows>,
): Promise<void> {
  for (const { level, message } of warnings) report(level === 'banner' ? 'warning' : 'note', message);
  // The header waits for the first rows, so that a refused run prints nothing.
  let waiting = header;
  let caveat: string | undefined;
  try {
    for await (const next of rows) {
      await print(waiting + next.text);
      waiting = '';
      ({ caveat } = next);
    }
  } catch (error) {
    if (error instanceof RunStopped) await print(waiting);
    throw error;
  } finally {
    clearProgress();
    if (caveat) report('note', caveat);
  }
}
