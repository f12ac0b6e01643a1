import { CHAMBER_PRESETS } from '../src/chamber/presets';
import { expect, test } from './lab';
import { addressWith } from './links';

const { scenario: ring } = CHAMBER_PRESETS.ring;

test('a chamber that must be stepped for days shows the time left, cancels, and keeps what it has', async ({
  lab,
  page,
}) => {
  const endless = {
    ...ring,
    chamber: { ...ring.chamber, slip: false },
    duration: 10,
    methods: ['splitting'],
  };
  await page.goto(addressWith(endless));
  await expect(page.getByRole('progressbar', { name: 'Computing' })).toBeVisible({ timeout: 30_000 });
  await expect(page.getByText(/^about .* left$/)).toBeVisible({ timeout: 30_000 });
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText(/^Cancelled\./)).toBeVisible();

  await lab.workersRest();
  await expect(page.getByText('Computing…')).toHaveCount(0);
  await page.getByRole('button', { name: 'Run again' }).click();
  await expect(page.getByRole('progressbar', { name: 'Computing' })).toBeVisible();
  await lab.preset('ring-dispersion');
  await expect(page.getByRole('progressbar', { name: 'Computing' })).toHaveCount(0);
});
