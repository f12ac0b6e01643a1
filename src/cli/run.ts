import { chamberMethod, loadProblem, pipeMethod } from './input';
import type { RunFlags } from './printRun';
import { runChamber } from './runChamber';
import { runPipe } from './runPipe';

export async function runCommand(path: string, options: RunFlags & { method?: string }): Promise<void> {
  const problem = await loadProblem(path);
  if ('chamber' in problem) await runChamber(problem, chamberMethod(problem, options.method), options);
  else await runPipe(problem, pipeMethod(problem, options.method), options);
}
