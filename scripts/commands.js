import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command to its end, and throws if it fails. With `capture`, it returns stdout instead of showing it. */
export function run(command, args, { capture = false, cwd = ROOT, env } = {}) {
  const { status, error, stdout } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    // On stderr, because `npm pack` prints the archive's name on stdout.
    stdio: ['ignore', capture ? 'pipe' : 2, 2],
  });
  if (status !== 0)
    throw new Error(`"${[command, ...args].join(' ')}" failed${error ? `: ${error.message}` : ''}`);
  return stdout;
}

/** On Windows `npm` is a batch file, which only the shell can start. */
export function npm(args, options) {
  return process.platform === 'win32'
    ? run('cmd.exe', ['/c', 'npm', ...args], options)
    : run('npm', args, options);
}
