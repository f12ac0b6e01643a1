import type { ChamberScenario } from '../../chamber/scenario';
import { type Measurement, writeMeasurement } from '../../io/measurement';
import { writeScenario } from '../../io/runTables';
import type { Scenario } from '../../pipe/scenario';
import { type Task, whole } from '../protocol';

/** Imported data may have millions of rows, which take seconds to write out. */
export function start(
  input: { scenario: Scenario | ChamberScenario } | { measurement: Measurement },
): Task<Blob> {
  return whole(() =>
    'scenario' in input
      ? new Blob([writeScenario(input.scenario)], { type: 'application/json' })
      : new Blob([writeMeasurement(input.measurement)], { type: 'text/csv' }),
  );
}

declare module '../protocol' {
  interface Jobs {
    writeFile: typeof start;
  }
}
