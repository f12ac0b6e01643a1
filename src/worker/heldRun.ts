import { CHAMBER_METHODS, startChamberMethod } from '../chamber/methods/methods';
import { SeekableRun } from '../chamber/recording/seekableRun';
import { type ChamberMethodId, type ChamberScenario, prepareChamber } from '../chamber/scenario';
import { TracedSolver } from '../chamber/tracers/tracedSolver';
import { samePhysics } from '../scenario/samePhysics';

export interface RunName {
  scenario: ChamberScenario;
  method: ChamberMethodId;
}

let held: (RunName & { run: Promise<SeekableRun> }) | undefined;

async function startRun({ scenario, method }: RunName): Promise<SeekableRun> {
  const problem = await prepareChamber(scenario);
  const solver = await startChamberMethod(method, problem);
  const { acoustic } = CHAMBER_METHODS[method];
  return new SeekableRun(
    acoustic ? solver : new TracedSolver(solver, problem.chamber),
    problem.chamber,
    acoustic,
  );
}

/** A worker holds one run of the chamber from job to job, with its checkpoints, until it is asked for another. */
export function heldRun({ scenario, method }: RunName): Promise<SeekableRun> {
  if (held?.method === method && samePhysics(held.scenario, scenario)) return held.run;
  const run = startRun({ scenario, method });
  held = { scenario, method, run };
  // One that could not start is tried afresh, since its code may have failed to load.
  run.catch(() => held?.run === run && (held = undefined));
  return run;
}
