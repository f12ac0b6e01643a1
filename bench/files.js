import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { row } from './report.js';

const HELIUM = 2077.26;

/** For each kind: its rows in a file just under the limit, its header, and the row at a share of its length. */
const KINDS = {
  'heating curve': [
    2e6,
    'time (µs),heat flux (kW/m2)',
    (share) => `${(200 * share).toFixed(7)},${(300 * Math.sin(Math.PI * share) ** 2).toFixed(7)}`,
  ],
  measurement: [
    2e6,
    'time (µs),dT rear (mK)',
    (share) => `${(350 * share).toFixed(7)},${(100 * share + Math.sin(1e6 * share)).toFixed(7)}`,
  ],
  'fluid table': [
    6e5,
    'Temperature (K)\tPressure (MPa)\tDensity (kg/m3)\tCp (J/kg*K)\tSound Spd. (m/s)\tJoule-Thomson (K/MPa)\tViscosity (uPa*s)\tTherm. Cond. (W/m*K)\tPhase',
    (share) => {
      const T = 100 + 600 * share;
      const state = [T, 0.1, 1e5 / (HELIUM * T), 2.5 * HELIUM, Math.sqrt((5 / 3) * HELIUM * T), 0, 20, 0.15];
      return [...state.map((value) => value.toPrecision(7)), 'vapor'].join('\t');
    },
  ],
};

/** Opens a file, accepts it and edits the scenario. Gives the time of reading and the longest pause, in ms. */
async function takeIn(page, address, path) {
  const settled = async () => {
    await page.waitForTimeout(500);
    await page.waitForFunction(
      () => document.querySelector('figure') && !document.querySelector('[aria-busy=true]'),
      null,
      { timeout: 0 },
    );
  };
  await page.goto('about:blank');
  await page.goto(address);
  await settled();
  await page.evaluate(() => {
    window.pauses = [];
    let last = performance.now();
    setInterval(() => window.pauses.push(-last + (last = performance.now())));
  });
  const began = performance.now();
  await page.locator('input[type=file]').setInputFiles(path);
  await page.waitForFunction(() => document.querySelector('dialog button.primary'), null, {
    timeout: 120_000,
  });
  const reading = performance.now() - began;
  await page.locator('dialog button.primary').click();
  await settled();
  for (let i = 0; i < 3; i++) {
    await page.getByRole('slider', { name: 'Cells' }).press('ArrowLeft');
    await settled();
  }
  return { reading, pause: await page.evaluate(() => window.pauses.reduce((a, b) => Math.max(a, b))) };
}

export async function benchFiles(page, address) {
  const folder = mkdtempSync(join(tmpdir(), 'piston-lab-bench-'));
  const path = join(folder, 'table.csv');
  try {
    for (const [kind, [rows, header, rowAt]] of Object.entries(KINDS)) {
      const measure = (count) => {
        writeFileSync(
          path,
          `${header}\n${Array.from({ length: count }, (_, i) => rowAt(i / count)).join('\n')}\n`,
        );
        return takeIn(page, address, path);
      };
      const [short, tenth, full] = [await measure(100), await measure(rows / 10), await measure(rows)];
      const what = `a ${kind} of ${Math.round(statSync(path).size / 1e6)} MB`;
      row(`reading ${what}`, 'a tenth of it', [full.reading, tenth.reading], 'ms', { most: 12 });
      row(`longest pause of the page with ${what}`, 'one of 100 rows', [full.pause, short.pause], 'ms', {
        most: 2,
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
