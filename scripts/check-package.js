// Installs the package outside the checkout, from `npm pack` and from the last commit's git URL, and uses all of it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm, ROOT, run } from './commands.js';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const commandIn = (cwd) => join(cwd, 'node_modules/.bin/piston-lab');

function assertClose(actual, expected, tolerance) {
  assert.ok(Math.abs(actual / expected - 1) < tolerance, `${actual} is not ${expected}`);
}

function checkCommands(cwd) {
  const cli = (...args) => run(commandIn(cwd), args, { cwd, capture: true });
  assert.equal(cli('--version').trim(), version);
  assert.match(cli('--help'), /^Usage: piston-lab/);
  // The paper's state has γ = 12.8688, and its pulse raises the pressure by 12,500 Pa.
  assertClose(JSON.parse(cli('inspect', 'piston.json')).gamma, 12.8688, 1e-3);
  assertClose(Number(cli('run', 'piston.json', '--times', '0.3ms').trim().split(',').at(-2)), 12_500, 1e-3);
  assertClose(
    JSON.parse(cli('fluid', 'co2', '--temperature', '305', '--pressure', '7.4e6')).density,
    321.083,
    1e-5,
  );
  assert.equal(JSON.parse(cli('read', 'heating.csv')).kind, 'heating');
}

async function checkApp(cwd) {
  const server = spawn(commandIn(cwd), ['--port', '0'], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    const page = await (await fetch(address)).text();
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(page);
    const response = await fetch(new URL(script, address));
    assert.match(response.headers.get('content-type'), /javascript/);
    assert.ok((await response.text()).length > 0);
  } finally {
    server.kill();
  }
}

function checkLibrary(cwd) {
  const output = run(process.execPath, ['far-wall.js'], { cwd, capture: true });
  assert.match(output, /splitting: the far wall has 92\.2 %/);
  const installed = readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['piston-lab']);
  const bundled = readFileSync(join(cwd, 'node_modules/piston-lab/dist/lib/LICENSES.md'), 'utf8');
  assert.doesNotMatch(bundled, /^## (react|plotly)/m);

  writeFileSync(
    join(cwd, 'misuse.ts'),
    `import { type Problem, simulate } from 'piston-lab';
    // @ts-expect-error
    export const misuse = (problem: Problem) => simulate(problem, { method: 'euler' });`,
  );
  cpSync(join(ROOT, 'fixtures/release/program.ts'), join(cwd, 'released.ts'));
  const strictly = [
    '--outDir',
    'compiled',
    '--strict',
    '--checkJs',
    '--module',
    'nodenext',
    '--target',
    'es2022',
  ];
  run(
    process.execPath,
    [join(ROOT, 'node_modules/typescript/bin/tsc'), ...strictly, 'far-wall.js', 'misuse.ts', 'released.ts'],
    { cwd },
  );
  run(process.execPath, ['compiled/released.js'], { cwd });
}

async function check(cwd, source, flags = []) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  npm(['install', '--no-audit', '--no-fund', '--prefer-offline', ...flags, source], { cwd });
  cpSync(join(cwd, 'node_modules/piston-lab/examples'), cwd, { recursive: true });
  checkCommands(cwd);
  await checkApp(cwd);
  checkLibrary(cwd);
  console.log(`The package works when installed from ${source}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'piston-lab-'));
try {
  npm(['pack', '--loglevel=warn', '--pack-destination', scratch], { capture: true });
  await check(join(scratch, 'packed'), join(scratch, `piston-lab-${version}.tgz`));
  const commit = run('git', ['rev-parse', 'HEAD'], { capture: true }).trim();
  await check(
    join(scratch, 'cloned'),
    `git+${pathToFileURL(join(ROOT, '.')).href.replace(/\/$/, '')}#${commit}`,
    ['--allow-git=root'],
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
