import { violations } from './axe';
import { expect, test } from './lab';

const VIEWS = ['Explore', 'Compare', 'Numerics', 'Fluid', 'Paper', 'Lessons'];

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in any view, ${colorScheme}`, async ({ lab, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await lab.open();
    const scope = { onlySerious: true, onlyColours: colorScheme === 'dark' };
    const check = async (where) => expect(await violations(page, scope), where).toEqual([]);
    await lab.preset('nonlinear');
    for (const view of VIEWS) {
      await lab.view(view);
      await check(view);
    }
    await lab.preset('gas');
    await lab.type('Cells', '1');
    await check('a warning and a field in error');
    await lab.details();
    await check('the list of notes');
    await page.keyboard.press('Escape');
    await lab.figure('Probes').getByRole('button', { name: 'Data table' }).press('Enter');
    await check('a data table');
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test('no view scrolls sideways, and a plot zooms by touch', async ({ lab, page }) => {
    await lab.open();
    await lab.figure('Probes').getByRole('button', { name: 'Zoom in' }).tap();
    await lab.figure('Probes').getByRole('button', { name: 'Reset zoom' }).tap();
    for (const view of VIEWS) {
      await lab.view(view);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBeLessThanOrEqual(390);
    }
  });
});

test('with reduced motion nothing plays until asked', async ({ lab, page }) => {
  await lab.open();
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  await lab.preset('wave');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
});

test('a slider moves by keyboard, and speaks its value with its unit', async ({ lab }) => {
  await lab.open();
  await expect(lab.slider('Pulse duration')).toHaveAttribute('aria-valuetext', '185.3 µs');
  await lab.slider('Pulse duration').press('End');
  await expect(lab.slider('Pulse duration')).toHaveAttribute('aria-valuetext', '100 s');
  await lab.slider('Cells').press('Home');
  for (let i = 0; i < 6; i++) await lab.slider('Cells').press('ArrowRight');
  await expect(lab.field('Cells')).toHaveValue('12');
});
