import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { largestGap, peak, referenceResults, referenceScenario } from '../../fixtures/load';
import { version } from '../../package.json';

const folder = mkdtempSync(join(tmpdir(), 'piston-lab-'));
const SCRIPT = 'console.log(1);\n'.repeat(100);
const scenario = (name) => `fixtures/reference/scenarios/${name}.json`;
const changed = (name, changes) => JSON.stringify({ ...referenceScenario(name), ...changes });
const rowsOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

beforeAll(async () => {
  await build({
    configFile: 'vite.package.config.ts',
    mode: 'cli',
    build: { outDir: join(folder, 'cli'), emptyOutDir: true },
  });
  mkdirSync(join(folder, 'app/assets'), { recursive: true });
  writeFileSync(join(folder, 'app/assets/index-hash.js'), SCRIPT);
  writeFileSync(join(folder, 'app/index.html'), '<title>The app</title>');
  execFileSync(process.execPath, ['scripts/precompress.js', join(folder, 'app')]);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
});
afterAll(() => rmSync(folder, { recursive: true }));

function start(args, env) {
  const child = spawn(process.execPath, [join(folder, 'cli/main.js'), ...args], {
    env: { ...process.env, ...env },
  });
  onTestFinished(() => child.kill());
  return child;
}

async function cli(args, input = '') {
  const child = start(args);
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { stdout, stderr, code };
}

describe('run', () => {
  test.each([
    ['piston', 'splitting', 1e-8],
    ['wave', 'rk4', 1e-8],
    ['gas', 'exact', 1e-4],
    ['thermostat', 'boukari', 1e-3],
  ])(
    '%s by %s matches the independent implementation, with times in any order',
    async (name, method, tolerance) => {
      const expected = referenceResults(`${name}.${method}`);
      const times = expected.map(({ time }) => time).reverse();
      const { stdout, code } = await cli([
        'run',
        scenario(name),
        '--method',
        method,
        '--times',
        times.join(),
        '--no-check',
      ]);
      expect([code, stdout.split('\n')[0]]).toEqual([0, 't_s,x_m,dT_K,drho_kg_m3,dp_Pa,v_m_s']);
      const { grid, length } = referenceScenario(name);
      const rows = rowsOf(stdout);
      expect(rows).toHaveLength(times.length * grid.cells);
      for (const profile of expected) {
        const block = rows.splice(0, grid.cells);
        expect(block[0][0] / profile.time).toBeCloseTo(1, 10);
        expect(block[0][1] / length).toBeCloseTo(0.5 / grid.cells, 14);
        ['temperature', 'density', 'pressure', 'velocity'].forEach((field, i) => {
          const printed = block.map((row) => row[2 + i]);
          expect(largestGap(printed, profile[field])).toBeLessThanOrEqual(tolerance * peak(profile[field]));
        });
      }
    },
  );

  test('a time moves to the nearest step', async () => {
    const { length, fluid, grid } = referenceScenario('piston');
    const step = (grid.courant * length) / grid.cells / fluid.soundSpeed;
    const { stdout } = await cli(['run', scenario('piston'), '--times', `${2.6e9 * step} ns`]);
    expect(rowsOf(stdout)[0][0] / step).toBeCloseTo(3, 10);
  });

  test('the probes read back as a measurement, whose rear wall ends 0.099534 K up', async () => {
    const probes = await cli(['run', scenario('piston')]);
    const { kind, times, series } = JSON.parse((await cli(['read', '-'], probes.stdout)).stdout);
    expect([kind, 2 * times.length]).toEqual(['measurement', rowsOf(probes.stdout).length]);
    expect(series.map(({ quantity }) => quantity)).toEqual([
      'temperature',
      'temperature',
      'pressure',
      'pressure',
    ]);
    expect(Object.keys(series[1])).toEqual(['name', 'quantity', 'absolute', 'values']);
    expect(series[1].values.at(-1)).toBeCloseTo(0.099534, 4);
  });

  test('a blow-up is announced, keeps the rows before it and exits with 1', async () => {
    const unstable = changed('wave', { grid: { cells: 100, courant: 1.2 } });
    const { stdout, stderr, code } = await cli(['run', '-', '--times', '0,1e-6'], unstable);
    expect([code, rowsOf(stdout).length]).toEqual([1, 100]);
    expect(stderr).toMatch(/warning: .*stability limit[^]*error: The run blew up/);
  });

  test('a measured warning follows the rows and leaves the exit code, unless --no-check', async () => {
    const args = ['run', scenario('gas'), '--times', '1e-5'];
    const [checked, unchecked] = await Promise.all([cli(args), cli([...args, '--no-check'])]);
    expect([checked.code, checked.stdout]).toEqual([0, unchecked.stdout]);
    expect(checked.stderr.replace(unchecked.stderr, '')).toMatch(
      /^warning: .*absolute density falls to −.*\n$/,
    );
  });

  test('a closed pipe ends the run quietly', async () => {
    const child = start(['run', scenario('piston'), '--times', Array(500).fill(1e-5).join()]);
    const stderr = text(child.stderr);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect((await once(child, 'close'))[0]).toBe(0);
    expect(await stderr).not.toMatch(/error|EPIPE/i);
  });
});

test('check finds Boukari’s model on 100 cells over 10 % off in a laboratory cell', async () => {
  const { stdout, code } = await cli(['check', scenario('lab-step'), '--method', 'boukari']);
  const verdict = JSON.parse(stdout);
  expect(verdict).toEqual({
    method: 'boukari',
    methodError: expect.any(Number),
    modelError: expect.any(Number),
    warnings: [{ code: 'inaccurate', message: expect.stringContaining('exact solution') }],
  });
  // At 0.6 s it gives 1.71 mK for 2.71 mK, and the middle never passes the wall's 10 mK.
  expect([code, verdict.methodError > 0.1]).toEqual([0, true]);
});

test('inspect prints the groups, limits and warnings of the piston case', async () => {
  expect(JSON.parse((await cli(['inspect', scenario('piston')])).stdout)).toEqual({
    gamma: expect.closeTo(12.8688, 3),
    B: expect.closeTo(41.746, 2),
    gruneisen: expect.closeTo(11.8688 / 41.746, 4),
    eckert: expect.closeTo(0.00681, 4),
    peclet: expect.closeTo(1e7, 0),
    reynolds: expect.closeTo(1722695.711, 1),
    prandtl: expect.closeTo(5.805, 2),
    acousticTime: expect.closeTo(3.70507e-6, 10),
    conductionTime: expect.closeTo(37.0507, 3),
    viscousTime: expect.closeTo(6.3827, 3),
    finalRise: expect.closeTo(0.10792, 4),
    pistonShare: expect.closeTo(0.922, 3),
    courantLimit: {
      splitting: expect.closeTo(1.00043, 4),
      symmetric: expect.closeTo(1.00012, 4),
      rk4: expect.closeTo(1.41496, 4),
    },
    warnings: ['nonlinear', 'boundary-layer'].map((code) => ({ code, message: expect.any(String) })),
  });
});

test('fluid takes units, and warns near the critical point', async () => {
  const { stdout, stderr } = await cli(['fluid', 'CO2', '--temperature', '31.85C', '--pressure', '74bar']);
  expect(JSON.parse(stdout)).toMatchObject({ density: expect.closeTo(321.083, 2), phase: 'supercritical' });
  expect(stderr).toBe('');
  expect((await cli(['fluid', 'co2', '--temperature', '304.15', '--density', '467'])).stderr).toContain(
    'lose accuracy',
  );
});

test('read names the line, the cause and the fix of a question, and takes its answer', async () => {
  const table = 'time,flux (W/m²)\n0,1\n2,3\n';
  const { stderr, code } = await cli(['read', '-'], table);
  expect(code).toBe(2);
  expect(stderr).toMatch(/line 1: "time" has no unit; give its unit in the header[^]*--answer column-1=ms/);
  const { stdout } = await cli(['read', '-', '--answer', 'column-1=ms'], table);
  expect(JSON.parse(stdout)).toEqual({ kind: 'heating', times: [0, 0.002], flux: [1, 3] });
});

describe('a chamber', () => {
  const file = (name) => `fixtures/reference/chamber/${name}`;
  const edited = (name, changes) =>
    JSON.stringify({ ...JSON.parse(readFileSync(file(name), 'utf8')), ...changes });

  test.each([
    ['walls', 'rk4', 1e-8],
    ['wire', 'exact', 1e-4],
  ])('%s by %s is printed as the independent implementation prints it', async (name, method, tolerance) => {
    const csv = readFileSync(file(`${name}.${method}.csv`), 'utf8');
    const expected = rowsOf(csv);
    // A little off the steps, and latest first.
    const times = [...new Set(expected.map(([time]) => 1.001 * time))].reverse();
    const { stdout, code } = await cli([
      'run',
      file(`${name}.json`),
      '--method',
      method,
      '--times',
      times.join(),
      '--no-check',
    ]);
    expect([code, stdout.split('\n')[0]]).toEqual([0, csv.split(/\r?\n/)[0]]);
    const rows = rowsOf(stdout);
    expect(rows).toHaveLength(expected.length);
    for (const column of expected[0].keys()) {
      const [printed, wanted] = [rows, expected].map((table) => table.map((row) => row[column]));
      expect(largestGap(printed, wanted)).toBeLessThanOrEqual((column < 3 ? 1e-9 : tolerance) * peak(wanted));
    }
  });

  test('without --times, each probe gives the row of its cell at every step', async () => {
    const input = edited('wire.json', {
      probes: [
        [0, 1],
        [0.5, 0.5],
      ],
    });
    const rows = rowsOf((await cli(['run', '-', '--no-check'], input)).stdout);
    const cells = rowsOf(readFileSync(file('wire.splitting.csv'), 'utf8')).slice(0, 32 * 24);
    expect(rows).toHaveLength(2 * (Math.round((3 * 32) / 0.65) + 1));
    [cells[23 * 32], cells[12 * 32 + 16]].forEach((cell, probe) =>
      cell.forEach((value, column) => expect(rows[2 * 30 + probe][column] / value).toBeCloseTo(1, 5)),
    );
  });

  test('warnings go to stderr, before the run and after it, and leave the exit code alone', async () => {
    const { chamber } = JSON.parse(edited('ring.json', {}));
    const input = edited('ring.json', {
      chamber: { ...chamber, gravity: 9.81 },
      grid: { cells: 32, courant: 0.7 },
    });
    const { stderr, code } = await cli(['run', '-', '--times', '1us'], input);
    expect(code).toBe(0);
    expect(stderr).toMatch(/leaves gravity out[^]*differs from the exact solution/);
  });

  test('inspect, check and read know it', async () => {
    const printed = async (command, name) => JSON.parse((await cli([command, file(name)])).stdout);
    expect(await printed('inspect', 'wire.json')).toMatchObject({
      adiabaticGradient: 0,
      rayleigh: null,
      warnings: [],
    });
    expect(await printed('check', 'walls.json')).toMatchObject({
      method: 'splitting',
      methodError: expect.any(Number),
      modelError: null,
    });
    expect(await printed('read', 'wire.json')).toMatchObject({
      kind: 'chamber',
      scenario: { grid: { rows: 24 } },
    });
  });
});

test('a file over 50 MB is refused by its size', async () => {
  const path = join(folder, 'large.csv');
  writeFileSync(path, '');
  truncateSync(path, 60e6);
  expect((await cli(['read', path])).stderr).toContain('the file has 60 MB; the limit is 50 MB');
});

test.each([
  [['rnu'], 'did you mean "run"?'],
  [['run'], "missing required argument 'file'"],
  [['run', 'nowhere.json'], 'nowhere.json: there is no such file'],
  [['inspect', 'examples'], 'this is a folder'],
  [['run', 'examples/heating.csv'], 'not a scenario'],
  [['run', scenario('piston'), '--method', 'euler'], 'Allowed choices are splitting'],
  [['run', scenario('piston'), '--times', '1e-5,soon'], '--times: "soon" is not a number'],
  [['run', scenario('piston'), '--times', '-1'], 'a time is -1'],
  [['run', scenario('piston'), '--times', '1e9'], 'the limit is 1e13 steps'],
  [['run', scenario('piston'), '--method', 'convection'], 'does not run in a pipe; use splitting'],
  [['check', 'examples/wire.json', '--method', 'nonlinear'], 'does not run in a chamber; use splitting'],
  [['run', 'fixtures/reference/chamber/walls.json', '--method', 'exact'], 'wall'],
  [['fluid', 'co2', '--temperature', '305'], 'exactly one of --pressure'],
  [['--port', '70000'], 'use 0 to 65535'],
])('%j exits with 2 and says: %s', async (args, message) => {
  const { stdout, stderr, code } = await cli(args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('--version and --help exit with 0', async () => {
  expect(await cli(['--version'])).toEqual({ stdout: `${version}\n`, stderr: '', code: 0 });
  expect(await cli(['run', '--help'])).toMatchObject({ stdout: expect.stringContaining('--times'), code: 0 });
});

describe('serving', () => {
  async function serve(args, env) {
    const [line] = await once(start(args, env).stdout, 'data');
    return new URL(/http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0]);
  }

  test('only the app’s own files are served, also where no browser can be opened', async () => {
    const address = await serve(['--port', '0', '--open'], { PATH: '' });
    for (const path of ['package.json', '..%2Fpackage.json', 'cli/main.js', '%', '%00']) {
      expect((await fetch(address + path)).status, path).toBe(404);
    }
    expect((await fetch(address, { method: 'POST' })).status).toBe(405);
    expect(await (await fetch(address, { headers: { Range: 'bytes=5-2' } })).text()).toContain('The app');
  });

  async function ask(url, headers) {
    const [response] = await once(get(url, { headers }), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  }

  test('a file is sent in the smallest encoding that the browser accepts', async () => {
    const script = `${await serve(['--port', '0'])}assets/index-hash.js`;
    for (const [accepted, encoding, decode] of [
      ['gzip, deflate, br, zstd', 'br', brotliDecompressSync],
      ['gzip, deflate', 'gzip', gunzipSync],
      ['br;q=0, *', 'gzip', gunzipSync],
      ['gzip;q=0', undefined, String],
      [undefined, undefined, String],
    ]) {
      const { headers, body } = await ask(script, accepted && { 'Accept-Encoding': accepted });
      expect(headers['content-encoding'], accepted).toBe(encoding);
      expect(headers).toMatchObject({ 'content-type': 'text/javascript', vary: 'Accept-Encoding' });
      expect(String(decode(body))).toBe(SCRIPT);
    }
  });

  test('a browser keeps hashed files for good, and asks again about the page', async () => {
    const address = await serve(['--port', '0']);
    expect((await ask(`${address}assets/index-hash.js`)).headers['cache-control']).toContain('immutable');
    expect((await ask(`${address}assets/gone.js`)).headers['cache-control']).toBeUndefined();
    const gzip = { 'Accept-Encoding': 'gzip' };
    const { headers } = await ask(address, gzip);
    expect(headers).toMatchObject({
      'cache-control': 'no-cache',
      'content-encoding': 'gzip',
      'content-type': 'text/html;charset=utf-8',
    });
    const again = await ask(address, { ...gzip, 'If-None-Match': headers.etag });
    expect(again).toMatchObject({ status: 304, headers: { vary: 'Accept-Encoding' } });
  });

  test('a port in use is explained when asked for, and passed over when not', async () => {
    const { port } = await serve([]);
    const refused = await cli(['serve', '--port', port]);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining(`port ${port} is in use`) });
    expect((await serve([])).port).not.toBe(port);
  });
});
