import { CHAMBER_PRESETS } from '../src/chamber/presets';
import { violations } from './axe';
import { expect, numberIn, test } from './lab';
import { addressWith, button } from './links';

const happened = (page) => page.getByRole('status', { name: 'What happened' });

test('from the ring, Earth leads to a plume, orbit stills it, and Undo brings the ring back', async ({
  lab,
  page,
}) => {
  test.slow();
  await lab.open();
  await lab.preset('ring');
  await button(page, 'Earth').click();
  await expect(page.getByRole('note', { name: 'Why nothing flows' })).toContainText('leaves gravity out');
  await button(page, 'Make a plume').click();
  await expect(lab.field('Wire power')).toBeVisible();
  // A coarser grid keeps the test short.
  await lab.type('Cells', '48');
  await lab.settled();
  await expect(happened(page)).toContainText(/On Earth the fluid flows at up to [\d.]+ [µm]m\/s/);
  await expect(lab.slider('Courant number')).toBeHidden();
  const duration = await lab.field('Duration').inputValue();
  await button(page, 'Orbit').click();
  await lab.settled();
  await expect(happened(page)).toContainText('In orbit nothing flows');
  await expect(lab.field('Duration')).toHaveValue(duration);
  for (let step = 0; step < 3; step++) await button(page, 'Undo').click();
  await expect(button(page, 'Make a plume')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Pressure', exact: true })).toBeChecked();
  expect(await violations(page)).toEqual([]);
});

test('the cavity’s Nusselt number is near the published one, and a flow that outgrows the grid is cured', async ({
  lab,
  page,
}) => {
  const { scenario } = CHAMBER_PRESETS.cavity;
  await lab.open(addressWith({ ...scenario, grid: { cells: 40, rows: 40, courant: 0.7 } }));
  await expect(page.getByRole('note', { name: 'Rayleigh number' })).toContainText('100,000');
  await expect(happened(page)).toContainText('published value is 4.519');
  expect(numberIn((await happened(page).innerText()).split('Nu = ')[1].split(' ')[0]) / 4.519).toBeCloseTo(
    1,
    1,
  );
  await lab.type('Cells', '16');
  await expect(lab.warning).toContainText('too fine for the grid');
  await page.getByRole('button', { name: /^Use \d+ × \d+ cells/ }).click();
  await expect(lab.verdict).toContainText('within about');
});
