import type { Measurement } from '../../../io/measurement';
import { LIMITS } from '../../../scenario/limits';
import { notify } from '../../../state/app/notices';
import type { AnyScenario } from '../../../state/scenario/apparatus';
import { runJob } from '../../../worker/pool';
import type { JobInput } from '../../../worker/protocol';
import { download } from '../../kit/controls/download';

async function saveImportable(
  input: JobInput<'writeFile'>,
  name: string,
  extension: string,
  signal?: AbortSignal,
): Promise<void> {
  const last = await runJob('writeFile', input, { signal });
  if (last?.failure) throw new Error(last.failure.message);
  if (!last?.output) return;
  download(last.output, name, extension);
  const kind = 'scenario' in input ? 'scenario' : 'measurement';
  const warning = `The saved ${kind} is over the ${LIMITS.fileBytes / 1e6} MB that Piston Lab opens. To pass the data on, send the file that it came from.`;
  notify(`saved ${kind}`, last.output.size > LIMITS.fileBytes ? warning : undefined);
}

export function saveScenario(scenario: AnyScenario, signal?: AbortSignal): Promise<void> {
  return saveImportable({ scenario }, scenario.title, 'json', signal);
}

export function saveMeasurement(measurement: Measurement): Promise<void> {
  return saveImportable({ measurement }, measurement.name.replace(/\.\w+$/, ''), 'csv');
}
