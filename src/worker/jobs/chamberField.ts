import { fieldFrameOf } from '../../chamber/recording/fieldFrame';
import type { FieldFrame } from '../../chamber/recording/history';
import { nearestStep } from '../../chamber/recording/instants';
import type { Field } from '../../physics/fields';
import { heldRun, type RunName } from '../heldRun';
import type { Task } from '../protocol';

/** Long slices, since someone is waiting for this and not for the histories that share its worker. */
const SLICE_MS = 50;

/** One field at the whole step nearest to a time (s). */
export async function start(input: RunName & { time: number; field: Field }): Promise<Task<FieldFrame>> {
  const run = await heldRun(input);
  const time = nearestStep(run.chamber, input.time);
  function* work(): Task<FieldFrame> {
    return fieldFrameOf(run.chamber, yield* run.seek('field', time), time, input.field);
  }
  return Object.assign(work(), { sliceMs: SLICE_MS });
}

declare module '../protocol' {
  interface Jobs {
    chamberField: typeof start;
  }
}
