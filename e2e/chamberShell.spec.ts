import { readFile } from 'node:fs/promises';
import { test as plainTest } from '@playwright/test';
import { expect, Lab, test } from './lab';

const apparatus = (page, name) =>
  page.getByRole('radiogroup', { name: 'Apparatus' }).getByRole('radio', { name });
const sentence = (page) => page.getByRole('status', { name: 'What happened' });

async function switchTo(lab, name) {
  await apparatus(lab.page, name).click();
  await expect(apparatus(lab.page, name)).toBeChecked();
  await lab.settled();
}

async function openFile(page, name, text) {
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  return page.getByRole('dialog', { name });
}

test('the switch keeps the fluid and each experiment, and Undo and Back cross it', async ({ lab, page }) => {
  await lab.open();
  await lab.preset('gas');
  await lab.type('Cells', '64');
  const pressure = await lab.field('Pressure').inputValue();
  await switchTo(lab, 'Chamber');
  await expect(lab.field('Pressure')).toHaveValue(pressure);
  await expect(apparatus(page, 'Chamber')).toBeFocused();
  await switchTo(lab, 'Pipe');
  await expect(lab.field('Cells')).toHaveValue('64');
  await expect(lab.verdict.or(lab.warning)).not.toContainText('Checking');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(apparatus(page, 'Chamber')).toBeChecked();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(lab.field('Cells')).toHaveValue('64');
  await page.goBack();
  await expect(apparatus(page, 'Chamber')).toBeChecked();
});

test('a chamber has a verdict, and comes back from its link, its file and an embedded view', async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.preset('ring-dispersion');
  await expect(lab.verdict).toContainText(/^Error over the field: .*\d %.*\d %/, { timeout: 30_000 });
  await lab.view('Explore');
  await lab.type('Title', 'My box');
  await lab.settled();
  const told = await sentence(page).textContent();
  await page.reload();
  await expect(sentence(page)).toHaveText(told, { timeout: 30_000 });
  const { hash } = new URL(page.url());

  await page.getByRole('button', { name: 'Export' }).click();
  const saving = page.waitForEvent('download');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /Scenario/ })
    .click();
  const text = await readFile(await (await saving).path(), 'utf8');
  expect(JSON.parse(text)).toMatchObject({ version: 2, title: 'My box' });
  await lab.open();
  await expect(apparatus(page, 'Pipe')).toBeChecked();
  await (await openFile(page, 'box.json', text)).getByRole('button', { name: 'Open the scenario' }).click();
  await expect(sentence(page)).toHaveText(told, { timeout: 30_000 });

  const curve = await openFile(page, 'curve.csv', 'time (s),flux (W/m2)\n0,0\n1e-6,50\n2e-6,0\n');
  await curve.getByRole('radio', { name: 'Top wall' }).check();
  await curve.getByRole('button', { name: 'Heat the top wall' }).click();
  await expect(curve).toBeHidden();
  await expect(page.getByRole('combobox', { name: 'Top wall' })).toHaveValue('table');

  await lab.open(`./?embed${hash}`);
  await expect(page.getByRole('heading', { name: 'My box' })).toBeVisible();
  await expect(sentence(page)).toHaveText(told);
});

test('the pipe’s first picture fetches none of the chamber’s code', async ({ lab, page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
  const hasChamber = async () =>
    (await Promise.all(scripts.map((script) => script.text()))).some((text) =>
      text.includes('a list of wires'),
    );
  await lab.open();
  expect(await hasChamber()).toBe(false);
  await lab.preset('ring-dispersion');
  expect(await hasChamber()).toBe(true);
});

plainTest('if the chamber’s code does not arrive, the page says so and keeps the pipe', async ({ page }) => {
  const lab = new Lab(page);
  await lab.open();
  await lab.type('Cells', '64');
  await lab.settled();
  await page.route('**/*.js', (route) => route.abort());
  await apparatus(page, 'Chamber').click();
  await expect(
    page.getByRole('alert').filter({ hasText: 'the chamber’s files did not arrive' }),
  ).toBeVisible();
  await expect(apparatus(page, 'Pipe')).toBeChecked();
  await page.unroute('**/*.js');
  await page.reload();
  await expect(lab.field('Cells')).toHaveValue('64');
});
