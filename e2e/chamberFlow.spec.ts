import { readFile } from 'node:fs/promises';
import { CHAMBER_PRESETS } from '../src/chamber/presets';
import { expect, test } from './lab';
import { addressWith } from './links';

const coarse = (id, cells, rows) => ({
  ...CHAMBER_PRESETS[id].scenario,
  grid: { cells, rows, courant: 0.7 },
});

test('Earth stands beside orbit, and its picture at a time is the same however the cursor got there', async ({
  lab,
  page,
}) => {
  await lab.open(addressWith(coarse('plume', 40, 72), { display: { view: 'compare' } }));
  await expect(lab.figure('In orbit')).toBeVisible();
  await expect(lab.figure('What warms probe 1 on Earth')).toBeVisible();
  const picture = (title) =>
    lab
      .figure(title)
      .locator('.figure-body canvas')
      .evaluateAll((all) => all.map((canvas) => canvas.toDataURL()).join());
  const go = async (key) => {
    await lab.slider('Time').press(key);
    await lab.settled();
  };
  await go('End');
  const atEnd = await picture('On Earth');
  await go('Home');
  await expect.poll(async () => (await picture('On Earth')) === atEnd).toBe(false);
  await go('End');
  await expect.poll(async () => (await picture('On Earth')) === atEnd).toBe(true);
  await expect(page.getByLabel('Verdict')).toContainText(/Boukari [<\d]/);
  await expect(page.getByRole('button', { name: /warning/ })).toHaveCount(0);
  await page.reload();
  await lab.settled();
  await go('End');
  await expect.poll(async () => (await picture('On Earth')) === atEnd).toBe(true);
});

test('a flow’s heat is plotted beside it, and saved with the probes', async ({ lab, page }) => {
  await lab.open(addressWith(coarse('cavity', 32, 32)));
  await expect(lab.figure('Temperature less its mean')).toBeVisible();
  await expect(lab.figure('Mean temperature')).toBeVisible();
  const tables = Object.values(await lab.data('Heat from each wall'));
  const [left, right] = tables.flatMap(({ rows }) => rows.at(-1).slice(1));
  // Nu k ΔT, with the published Nu of 4.519. So coarse a grid is a few per cent high.
  expect(left / (4.519 * 0.026183 * 8.762)).toBeCloseTo(1, 1);
  expect(right / left).toBeCloseTo(-1, 2);

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const download = page.waitForEvent('download');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /Probes/ })
    .click();
  const text = await readFile(await (await download).path(), 'utf8');
  expect(text).toMatch(/heat left.*heat top.*by compression.*by flow.*by conduction/);
});
