import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** The best of several turns, taken alternately so that both sides meet the same machine. */
export async function race(first, second, turns = 7) {
  const best = [Infinity, Infinity];
  for (let turn = 0; turn < turns; turn++) {
    best[0] = Math.min(best[0], await first());
    best[1] = Math.min(best[1], await second());
  }
  return best;
}

export function timed(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** A turn of `bench/NAME.c` on so many cells and steps, in nanoseconds for each. Undefined without a C compiler. */
export function compileBaseline(name, folder) {
  const program = join(folder, name);
  try {
    execFileSync('cc', ['-O3', '-march=native', `bench/${name}.c`, '-o', program, '-lm']);
    return (cells, steps) => () =>
      parseFloat(execFileSync(program, [cells, steps].map(String), { encoding: 'utf8' }));
  } catch {
    return undefined;
  }
}
