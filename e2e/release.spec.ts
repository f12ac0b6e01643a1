// What only a browser can show of the promises in fixtures/release. The rest is in src/release.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { expect, test } from './lab';
import { button, saved } from './links';

const fixture = (name) => readFileSync(`fixtures/release/${name}`);
const links = JSON.parse(fixture('links.json'));
const storage = JSON.parse(fixture('storage.json'), (key, value) =>
  key === 'blob' ? fixture(`blobs/${value}`).toString('base64') : value,
);

const address = (name) => `./${links.find((link) => link.name === name).address}`;
const radio = (page, name) => page.getByRole('radio', { name, exact: true });
const currentView = (page) => page.getByRole('navigation', { name: 'Views' }).locator('[aria-current]');

test('released links open each view', async ({ lab, page }) => {
  await lab.open(address('measurement'));
  await expect(currentView(page)).toHaveText('Explore');
  await expect(lab.field('Cells')).toHaveValue('64');
  await expect(radio(page, 'Pressure')).toBeChecked();
  await expect(lab.slider('Time')).toHaveValue('400');
  await expect(page.getByLabel('Probe for T rear')).toHaveValue('1');
  await expect(lab.figure('Measured pressure')).toBeVisible();

  await lab.open(address('compare'));
  await expect(currentView(page)).toHaveText('Compare');
  await expect(lab.field('Cells')).toHaveValue('48');
  for (const name of ['Density', 'Paper’s units']) await expect(radio(page, name)).toBeChecked();
  await expect(lab.figure('Splitting')).toBeVisible();

  await lab.open(address('paper: Figure 12'));
  await expect(page.getByRole('heading', { name: /^Figure 12\. / })).toBeVisible();
  await expect(page.getByRole('figure').first()).toBeVisible();

  await lab.open(address('lesson: puzzle/2/answer'));
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText(/\b92\b/);
});

test('released links open each topic of Numerics and Fluid', async ({ lab, page }) => {
  for (const { address, topic } of links.filter((link) => link.topic)) {
    await page.goto(`./${address}`);
    await expect(radio(page, topic)).toBeChecked();
  }
  await lab.open(address('fluid: coloured by piston time'));
  await expect(page.getByLabel('Colour by')).toHaveValue('pistonTime');
});

test('a released embed and presentation show the controls and plots that they name', async ({
  lab,
  page,
}) => {
  await lab.open(address('embed'));
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await expect(page.getByRole('textbox')).toHaveCount(2);
  await expect(lab.field('Heat')).toHaveValue('30');
  await expect(lab.field('Cells')).toHaveValue('64');
  await expect(page.getByRole('img', { name: /^The pipe/ })).toBeVisible();
  await expect(page.getByRole('figure')).toHaveCount(1);
  await expect(lab.figure('Probes')).toBeVisible();

  await lab.open(address('presentation'));
  await expect(button(page, 'Stop presenting')).toBeVisible();
  await expect(lab.field('Courant number')).toHaveValue('1');
  await expect(page.getByRole('figure')).toHaveCount(1);
  await expect(lab.figure('Pressure along the pipe')).toBeVisible();
});

/** Runs in the page. */
async function fillStorage({ indexedDB: databases, ...areas }) {
  for (const area of ['localStorage', 'sessionStorage']) Object.assign(window[area], areas[area]);
  const done = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const withBlobs = (value) =>
    JSON.parse(JSON.stringify(value), (_, it) =>
      it?.blob ? new Blob([Uint8Array.from(atob(it.blob), (byte) => byte.charCodeAt(0))]) : it,
    );
  for (const { name, version, stores } of databases) {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      for (const [store, records] of Object.entries(stores)) {
        const created = request.result.createObjectStore(store);
        for (const [key, value] of Object.entries(records)) created.put(withBlobs(value), key);
      }
    };
    (await done(request)).close();
  }
}

/** The heating curve that was imported: 240 µs in this many intervals. */
function importedCurve(intervals) {
  const rows = Array.from({ length: intervals + 1 }, (_, i) => i);
  return {
    kind: 'table',
    times: rows.map((i) => Number(`${(i * 24_000) / intervals}e-8`)),
    flux: rows.map((i) => (i * 7919) % 10_007),
  };
}

async function savedFromShare(page, name) {
  await button(page, 'Share').click();
  const { bytes } = await saved(button(page, name));
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  return bytes.toString();
}

async function expectLastWork({ page }) {
  const scenario = JSON.parse(await savedFromShare(page, 'Save the scenario'));
  expect(scenario).toMatchObject({ title: 'Rig 4', length: 0.001, grid: { cells: 56 } });
  // `toEqual` takes seconds over this many rows.
  assert.deepEqual(scenario.front, importedCurve(12_000));
  const rows = (await savedFromShare(page, 'Save the measurement')).match(/^\d.*\d/gm);
  assert.deepEqual(
    rows.map((row) => row.split(',').map(Number)),
    Array.from({ length: 12_001 }, (_, i) => [Number(`${2 * i}e-8`), Number(`${i}e-7`)]),
  );
  await expect(page.getByLabel('Probe for dT rear')).toHaveValue('1');
}

test.describe('in a browser that has used the release', () => {
  test.beforeEach(async ({ page }) => {
    await page.route('**/blank.html', (route) =>
      route.fulfill({ body: '<link rel="icon" href="data:,">', contentType: 'text/html' }),
    );
    await page.goto('./blank.html');
    await page.evaluate(fillStorage, storage);
  });

  test('the last work opens whole, also on the second visit, and the settings hold', async ({
    lab,
    page,
  }) => {
    await lab.open();
    await page.reload();
    const presets = page.getByLabel('Preset');
    const work = presets.locator('option', { hasText: /Your last work|Rig 4/ }).first();
    await presets.selectOption(await work.getAttribute('value'));
    await expect(lab.field('Cells')).toHaveValue('56');
    await expectLastWork(lab);

    await button(page, 'Keys').click();
    await expect(page.getByRole('checkbox', { name: /single letters/ })).not.toBeChecked();
    await page.keyboard.press('Escape');
    await button(page, 'Present').click();
    await expect(lab.field('Courant number')).toBeVisible();
    await expect(lab.field('Length')).toHaveCount(0);
    await expect(lab.figure('Probes')).toBeVisible();
    await expect(page.getByRole('img', { name: /^The pipe/ })).toHaveCount(0);
    await expect(page.getByRole('figure', { name: /along the pipe/ })).toHaveCount(0);
  });

  test('bookmarks find their long tables, and the tab its ghost', async ({ lab, page }) => {
    await lab.open(`./${storage.bookmarks['12,001 rows']}`);
    await expect(button(page, 'Pin this run as a ghost')).toHaveAttribute('aria-pressed', 'true');
    await expectLastWork(lab);
    await lab.open(`./${storage.bookmarks['2,001 rows']}`);
    await expect(lab.field('Cells')).toHaveValue('100');
    expect(JSON.parse(await savedFromShare(page, 'Save the scenario')).front).toEqual(importedCurve(2000));
  });
});
