import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { commands, flags } from '../../fixtures/release/commands.json';

const FILES = 'fixtures/release/files';
/** Keys whose text a script would compare, as opposed to a message for people. */
const IDENTIFIERS = ['kind', 'phase', 'quantity'];
const folder = mkdtempSync(join(tmpdir(), 'piston-lab-'));

beforeAll(async () => {
  await build({
    configFile: 'vite.package.config.ts',
    mode: 'cli',
    build: { outDir: join(folder, 'cli'), emptyOutDir: true },
  });
  mkdirSync(join(folder, 'app'));
  writeFileSync(join(folder, 'app/index.html'), '<title>The app</title>');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
});
afterAll(() => rmSync(folder, { recursive: true }));

const start = (line) =>
  spawn(process.execPath, [join(folder, 'cli/main.js'), ...line.split(' ')], { cwd: FILES });

async function cli(command) {
  const [line, input] = command.split(' < ');
  const child = start(line);
  child.stdin.on('error', () => {}).end(input && readFileSync(join(FILES, input)));
  const [stdout, stderr, [exitCode]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { stdout, stderr, exitCode };
}

/** Matches a value that has at least the keys of `released`. Computed numbers may have been corrected since. */
function like(released, exactly, key) {
  if (key === 'warnings') {
    return expect.arrayContaining(
      released.map(({ code }) => expect.objectContaining({ code, message: expect.any(String) })),
    );
  }
  if (Array.isArray(released)) return released.map((item) => like(item, exactly));
  if (released && typeof released === 'object') {
    return Object.fromEntries(Object.entries(released).map(([key, it]) => [key, like(it, exactly, key)]));
  }
  if (typeof released !== 'number' && typeof released !== 'string') return released;
  if (!exactly && !IDENTIFIERS.includes(key)) return expect.any(released.constructor);
  return typeof released === 'number' && released !== 0
    ? expect.closeTo(released, 9 - Math.log10(Math.abs(released)))
    : released;
}

test.each(Object.entries(flags))('%s lists the released flags', async (command, released) => {
  const { stdout, exitCode } = await cli(command);
  expect(exitCode).toBe(0);
  expect(stdout.match(/(?<=^ {2}|^ {2}-\w, )--?[\w-]+/gm)).toEqual(expect.arrayContaining(released));
});

test.each(commands.map((it) => [it.command, it]))('%s answers as released', async (command, released) => {
  const { stdout, stderr, exitCode } = await cli(command);
  expect(exitCode, stderr).toBe(released.exitCode);
  if (exitCode !== 0) expect(stderr).toMatch(/^error: /m);
  expect(stdout === '').toBe(released.silent ?? false);
  // What a file means is no matter of accuracy, so `read` keeps its values too.
  if (released.json)
    expect(JSON.parse(stdout)).toMatchObject(like(released.json, command.startsWith('read')));
  if (released.columns) {
    const [columns, ...rows] = stdout
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(columns).toEqual(released.columns);
    expect(rows.filter((row) => row.length !== columns.length || row.some(isNaN))).toEqual([]);
    if (released.rows) expect(rows).toHaveLength(released.rows);
    else expect(rows.length).toBeGreaterThan(0);
  }
});

test.each(['--port 0', 'serve --port 0 --host 127.0.0.1'])('%s prints where the app is', async (command) => {
  const child = start(command);
  onTestFinished(() => child.kill());
  const [line] = await once(child.stdout, 'data');
  const [, address] = /^Piston Lab is at (http:\/\/127\.0\.0\.1:\d+\/)\n/.exec(line);
  expect(await (await fetch(address)).text()).toBe('<title>The app</title>');
});
