import { readFileSync } from 'node:fs';
import { expect, test } from './lab';

test('a wall step in a centimetre of SF₆ is set up and exported in eight actions, and is right', async ({
  lab,
  page,
}) => {
  await lab.open();
  await page.getByLabel('Substance').selectOption('sf6');
  await lab.type('T − Tc', '0.5');
  await lab.type('Length', '10 mm');
  await page.getByRole('combobox', { name: 'Front wall' }).selectOption('temperature');
  await lab.type('Rise', '20 mK');
  await page.getByRole('button', { name: 'Export' }).click();
  const coming = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save CSV: Probes' }).click();
  const file = await coming;

  expect(file.suggestedFilename()).toMatch(/^20-mk-step-in-10-mm-of-sf/i);
  const [caption, header, ...rows] = readFileSync(await file.path(), 'utf8')
    .trim()
    .split(/\r?\n/);
  expect(caption).toContain('20 mK step in 10 mm of SF₆ at Tc + 0.5 K');
  const column = header.split(',').findIndex((name) => name.includes('x=0.5') && name.includes('K'));
  // Onuki and Ferrell: after twenty piston times the bulk has followed 1 − exp(20) erfc(√20) = 0.877 of the step.
  expect(Number(rows.at(-1).split(',')[column]) / 0.02).toBeCloseTo(0.877, 1.7);

  // What follows goes on following after a reload.
  await page.reload();
  await lab.settled();
  await expect(page.getByText('Duration and method follow')).toBeVisible();
  await expect(lab.field('Title')).toHaveValue(/^20 mK step/);
});

test('the first screen says what it shows, and leads to lesson 1', async ({ lab, page }) => {
  await lab.open();
  await expect(page.getByText(/^A sealed pipe of CO₂/)).toBeVisible();
  await lab.type('Length', '10 mm');
  await expect(page.getByText(/^A sealed pipe of CO₂/)).toBeHidden();
  await page.getByRole('button', { name: 'Start with lesson 1' }).click();
  await lab.settled();
  await expect(page.getByRole('heading', { name: 'Conduction alone' })).toBeVisible();
  await expect(lab.field('Length')).toHaveValue('682.3');
});
