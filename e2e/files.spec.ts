import { readFileSync } from 'node:fs';
import { unpackLink } from '../src/io/link';
import { violations } from './axe';
import { expect, numberIn, test } from './lab';

const scenario = JSON.parse(readFileSync('examples/piston.json', 'utf8'));
const HOSTILE = '<img src=x onerror=alert(1)>';

/** After the opening scenario's pulse, the rear is 99.534 mK warmer and the pressure 12.5 kPa higher. */
const settledRows = (row) => [250, 300, 350].map(row).join('\n');

/** Helium as an ideal gas at 0.1 MPa, from 100 K up in steps of 0.1 K. */
function heliumTable(count) {
  const R = 2077.26;
  const rows = Array.from({ length: count }, (_, i) => {
    const T = 100 + i / 10;
    return [
      T.toFixed(1),
      0.1,
      1e5 / (R * T),
      1.5e-3 * R,
      2.5e-3 * R,
      Math.sqrt((5 / 3) * R * T),
      0,
      0.15,
      'vapor',
    ].join('\t');
  });
  const header =
    'Temperature (K)\tPressure (MPa)\tDensity (kg/m3)\tCv (J/g*K)\tCp (J/g*K)\tSound Spd. (m/s)\tJoule-Thomson (K/MPa)\tTherm. Cond. (W/m*K)\tPhase';
  return [header, ...rows].join('\n');
}

const dialog = (page) => page.getByRole('dialog');
const undo = (page) => page.getByRole('button', { name: 'Undo' });
const differences = (page) => page.getByRole('table', { name: 'Differences from the run' });

async function pick(page, ...contents) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a file' }).click();
  await (
    await chooser
  ).setFiles(
    contents.map((content, i) => ({
      name: `file-${i}.txt`,
      mimeType: 'text/plain',
      buffer: Buffer.from(content),
    })),
  );
}

async function press(lab, name) {
  await dialog(lab.page).getByRole('button', { name, exact: true }).click();
  await lab.settled();
}

function paste(target, text) {
  return target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

async function rmsOf(page, series) {
  const text = await differences(page)
    .getByRole('row', { name: series })
    .getByRole('cell')
    .nth(2)
    .textContent();
  return numberIn(text) * ({ n: 1e-9, µ: 1e-6, m: 1e-3, k: 1e3 }[text.split(' ')[1][0]] ?? 1);
}

async function expectAccessible(page, part) {
  expect(await violations(page, { within: part })).toEqual([]);
}

test.beforeEach(({ lab }) => lab.open());

test('a UTF-16 scenario is previewed, and opens only once it is accepted', async ({ lab, page }) => {
  const file = Buffer.from(
    `\ufeff${JSON.stringify({ ...scenario, title: HOSTILE, length: 0.002 })}`,
    'utf16le',
  );
  await pick(page, file);
  await expect(dialog(page)).toContainText(HOSTILE);
  await expect(dialog(page)).toContainText('2 mm long');
  await press(lab, 'Cancel');
  await expect(undo(page)).toBeDisabled();
  await pick(page, file);
  await press(lab, 'Open the scenario');
  await expect(lab.field('Length')).toHaveValue('2');
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

test('a dropped heating curve heats the wall that is chosen', async ({ lab, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'heating.csv'));
      return transfer;
    },
    readFileSync('examples/heating.csv', 'utf8'),
  );
  await page.getByRole('main').dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop a scenario')).toBeVisible();
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(dialog(page)).toContainText('peaks at 200 kW/m² and gives 30 J/m²');
  await dialog(page).getByRole('radio', { name: 'Rear wall' }).check();
  await press(lab, 'Heat the rear wall');
  await expect(page.getByRole('button', { name: 'Edit 4 rows' })).toBeVisible();
  await page.getByRole('radio', { name: 'Pressure' }).check();
  // Twice the heat of the opening pulse alone.
  expect((await lab.data('Probes')).Rear.rows.at(-1)[1]).toBeCloseTo(25, 0);
});

test('pasted cells are asked about, and an answer can be changed', async ({ lab, page }) => {
  await paste(lab.field('Length'), 'time\tq (W/m2)\n0\t0\n2\t5');
  await paste(page.locator('body'), 'a word');
  await lab.settled();
  await expect(dialog(page)).toHaveCount(0);
  await paste(page.locator('body'), 'time\tq (W/m2)\n0\t0\n2\t5');
  await press(lab, 'time in s');
  await expect(dialog(page)).toContainText('to 2 s');
  await dialog(page)
    .getByRole('button', { name: /^Change/ })
    .click();
  await press(lab, 'time in ms');
  await dialog(page)
    .getByRole('checkbox', { name: /Lengthen/ })
    .check();
  await press(lab, 'Heat the front wall');
  await expect(lab.field('Duration')).toHaveValue('2');
});

test('a refused table is mended by setting its header row and columns', async ({ lab, page }) => {
  const choose = async (name, value) => {
    const select = dialog(page).getByRole('combobox', { name });
    await select.focus();
    await select.selectOption(value);
    await lab.settled();
    await expect(select).toBeFocused();
  };
  await pick(page, 'clock,heater\nt (s),P (W)\n0,0\n2,5');
  await expect(dialog(page).getByRole('alert')).toContainText('no column holds a heat flux');
  await choose('Header row', '1');
  await choose('Read clock as', 'time');
  await choose('Unit of clock', 'ms');
  await choose('Read heater as', 'heat flux');
  await choose('Unit of heater', 'kW/m²');
  await expect(dialog(page)).toContainText('to 2 ms');
  expect(await violations(page)).toEqual([]);
});

test('a file that cannot be used says why and changes nothing', async ({ page }) => {
  const twoPhase = { ...scenario, fluid: { name: 'co2', temperature: 280, density: 400 } };
  for (const [content, cause] of [
    [JSON.stringify({ ...scenario, grid: { cells: 2, courant: 1 } }), 'grid.cells is 2'],
    [JSON.stringify(twoPhase), 'two-phase'],
    ['', 'empty'],
  ]) {
    await pick(page, content);
    await expect(dialog(page).getByRole('alert')).toContainText(cause);
    await page.keyboard.press('Escape');
  }
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(50e6 + 1)], 'huge.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(dialog(page).getByRole('alert')).toContainText('the limit is 50 MB');
  await page.keyboard.press('Escape');
  await expect(undo(page)).toBeDisabled();
});

test('one row of a long fluid table is found and run, with the viscosity that it lacks', async ({
  lab,
  page,
}) => {
  await pick(page, heliumTable(5000));
  await lab.type('What is the viscosity of the fluid?', '20 kg');
  await expect(dialog(page).getByRole('alert')).toContainText('kg');
  await lab.type('What is the viscosity of the fluid?', '20 µPa s');
  await expect(dialog(page)).toContainText('5,000 states');
  await lab.type('Nearest temperature', '300.02');
  await expect(dialog(page).getByRole('radio')).toHaveCount(8);
  await dialog(page)
    .getByRole('radio', { name: /300\.2 K/ })
    .check();
  await expectAccessible(page, 'dialog');
  await press(lab, 'Use this state');
  await expect(page.getByRole('region', { name: 'Fluid' })).toContainText(/at 300\.2 K, 100 kPa.*1\.667/);
  // The heat over ρ cv X, where ρ cv = 3p/(2T).
  await expect(page.getByRole('status', { name: 'What happened' })).toContainText('final warming (88 K)');
});

test('a log is lined up by typing, dragging and keys, a drag is one step to undo, and a reload keeps it', async ({
  lab,
  page,
}) => {
  // A sensor that reads 310 K at rest, and a heater that starts 1000 µs into the log.
  const rows = Array.from({ length: 136 }, (_, i) => `${10 * i},${i > 100 ? 310.099534 : 310}`);
  await lab.open();
  await pick(page, `t (µs),T rear (K)\n${rows.join('\n')}`);
  await expect(dialog(page).getByRole('checkbox', { name: /where the signal starts, 1 ms/ })).toBeChecked();
  await press(lab, 'Lay it over the probes');
  await expect(differences(page)).toContainText('310 K, mean of 100 readings');

  const field = page.getByRole('textbox', { name: 't = 0 in the log' });
  const handle = page.getByRole('slider', { name: 't = 0 in the temperature log' });
  await field.fill('505 µs');
  await field.press('Enter');
  await expect(differences(page)).toContainText('mean of 51 readings');
  await handle.hover();
  const { x, y } = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 120, y + 30, { steps: 4 });
  await page.mouse.up();
  expect(Number(await field.inputValue())).toBeGreaterThan(0.55);
  await undo(page).click();
  await expect(field).toHaveValue('0.505');

  await handle.press('Shift+ArrowRight');
  await expect(field).toHaveValue('0.515');
  await expect
    .poll(() => unpackLink(page.url().split('#')[1] ?? '').measurement?.alignment.zero)
    .toBe(515e-6);
  await page.reload();
  await expect(differences(page)).toContainText('310 K, mean of 52 readings');
});

test('absolute values and changes from rest give the same residual', async ({ lab, page }) => {
  const rise = 0.099534 + 0.01;
  await pick(
    page,
    `t (µs),T rear (°C),dT rear (mK),p rear (bar)\n${settledRows((t) => [t, 31.85 + rise, 1e3 * rise, 74.135])}`,
  );
  await press(lab, 'Lay it over the probes');
  await expect(lab.figure('Measured temperature')).toBeInViewport();
  expect(await rmsOf(page, /^T rear/)).toBeCloseTo(0.01, 4);
  expect(await rmsOf(page, /^dT rear/)).toBeCloseTo(0.01, 4);
  expect(await rmsOf(page, /^p rear/)).toBeCloseTo(1000, -1.5);
  const residual = await lab.data('Temperature residual: measured less computed');
  for (const [, millikelvins] of residual['T rear'].rows) expect(millikelvins).toBeCloseTo(10, 1);
  await expectAccessible(page, '.measurement');

  await page.getByLabel('Probe for dT rear').selectOption('Front');
  expect(await rmsOf(page, /^dT rear/)).toBeGreaterThan(0.5);
  await page.getByRole('button', { name: 'Remove the measurement' }).click();
  await expect(page.getByRole('region', { name: 'Measurement' })).toHaveCount(0);
});

test('files that come together are offered in turn, and a series in mid-pipe gets a probe', async ({
  lab,
  page,
}) => {
  await pick(
    page,
    JSON.stringify({ ...scenario, length: 0.001 }),
    `t (µs),dT x=0.5 mm (K)\n${settledRows((t) => [t, 0.07])}`,
  );
  await press(lab, 'Open the scenario');
  await press(lab, 'Lay it over the probes');
  await expect(page.getByLabel(/^Probe for dT/)).toHaveValue('0.5');
  expect(Object.keys(await lab.data('Probes'))).toContain('x/X = 0.5');
});

test('a hostile column name stays text on the page and in an export', async ({ lab, page }) => {
  await pick(page, `t (µs),${HOSTILE} dT (K)\n${settledRows((t) => [t, 0.1])}`);
  await expect(dialog(page)).toContainText(HOSTILE);
  await press(lab, 'Lay it over the probes');
  await expect(lab.figure('Measured temperature')).toContainText(HOSTILE);
  const download = page.waitForEvent('download');
  await lab.figure('Measured temperature').getByRole('button', { name: /SVG/ }).press('Enter');
  const svg = readFileSync(await (await download).path(), 'utf8');
  expect(svg).toMatch(/&(lt|#60);img src=x/);
  expect(svg).not.toContain('<img');
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});

/** A triangle of 200 kW/m² over 300 µs, which gives 30 J/m², in this many rows. */
const triangle = (rows) =>
  `t (µs),q (kW/m2)\n${Array.from({ length: rows + 1 }, (_, i) => [(300 * i) / rows, 200 - Math.abs((400 * i) / rows - 200)]).join('\n')}`;

test('a long heating curve heats as it should, after an edit and a reload too', async ({ lab, page }) => {
  await pick(page, triangle(30_000));
  await press(lab, 'Heat the front wall');
  await lab.type('Cells', '50');
  await page.getByRole('radio', { name: 'Pressure' }).check();
  await lab.settled();
  expect((await lab.data('Probes')).Rear.rows.at(-1)[1]).toBeCloseTo(12.5, 0);
  await page.reload();
  await lab.settled();
  await expect(page.getByText('30,001 rows')).toBeVisible();
  expect((await lab.data('Probes')).Rear.rows.at(-1)[1]).toBeCloseTo(12.5, 0);
});

test('closing the dialog ends a read that is under way', async ({ page }) => {
  await page.route('**/readFile-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'export function start() { for (;;); }' }),
  );
  // Other workers may start at any time, but only the reader's ends.
  const ended = new Promise((done) => page.on('worker', (worker) => worker.on('close', done)));
  await Promise.all([page.waitForResponse('**/readFile-*.js'), pick(page, triangle(10))]);
  await expect(dialog(page)).toContainText('Reading…');
  await page.keyboard.press('Escape');
  await ended;
  await expect(undo(page)).toBeDisabled();
});
