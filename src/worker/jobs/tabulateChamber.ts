import type { ChamberHistory } from '../../chamber/recording/history';
import { nearestStep } from '../../chamber/recording/instants';
import { cellColumns, lineColumns, type Stretch } from '../../io/chamberTables';
import { writeCsv } from '../../io/csv';
import { heldRun, type RunName } from '../heldRun';
import type { Task } from '../protocol';

/** Every cell at a time (s), or the line over a stretch of its history. */
export type ChamberTable =
  { time: number } | { history: Pick<ChamberHistory, 'times' | 'line' | 'along'>; stretch: Stretch };

/** One of a run's large tables, as a CSV file. It belongs on the worker that holds the run. */
export async function start(input: RunName & { title: string; table: ChamberTable }): Promise<Task<Blob>> {
  const { title, table } = input;
  const run = await heldRun(input);
  const { chamber } = run;
  return (function* () {
    const time = 'time' in table ? nearestStep(chamber, table.time) : 0;
    const columns =
      'time' in table
        ? cellColumns(chamber, yield* run.seek('field', time), time)
        : lineColumns(chamber, table.history, table.stretch);
    return new Blob([writeCsv({ title, columns })], { type: 'text/csv' });
  })();
}

declare module '../protocol' {
  interface Jobs {
    tabulateChamber: typeof start;
  }
}
