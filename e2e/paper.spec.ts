import { ENTRIES } from '../src/ui/teaching/paper/gallery';
import { violations } from './axe';
import { expect, numberIn, test } from './lab';
import { addressWith } from './links';

const caption = (page) => page.getByRole('region', { name: 'Caption' });

async function openEntry(lab, label) {
  await lab.page.getByRole('button', { name: new RegExp(`^${label} `) }).click();
  await expect(lab.page.getByRole('heading', { name: new RegExp(`^${label}\\. `) })).toBeVisible();
  await lab.settled();
}

/** The number that follows these words in the caption. */
async function quoted({ page }, words) {
  const text = await caption(page).innerText();
  expect(text).toContain(words);
  return numberIn(
    text
      .slice(text.indexOf(words) + words.length)
      .trim()
      .split(/\s/)[0],
  );
}

async function lastRow(lab, figure, series) {
  return (await lab.data(figure))[series].rows.at(-1);
}

const [T0, Tc, gamma] = [305, 304.128, 12.8688];

/**
 * An entry of each layout; gallery.test.ts reads the captions of all. The expected numbers come from theory, or from the
 * independent implementation behind fixtures/reference.
 */
const CHECKS = {
  'Figure 1': async (lab) => {
    await expect(lab.page.getByRole('figure')).toHaveCount(6);
    expect(await quoted(lab, 'γ =')).toBeCloseTo(gamma, 2);
  },
  // Pe = aX/α
  'Figure 2': async (lab) =>
    expect(1e8 * (await quoted(lab, 'state has'))).toBeCloseTo(10 * 184.164 * 6.8234e-4, 2),
  'Table 1': ({ page }) => expect(page.getByRole('row', { name: /Supercritical/ })).toContainText('184.164'),
  'Table 2': ({ page }) => expect(page.getByRole('row', { name: /Supercritical/ })).toContainText('5.805'),
  'Figure 3': async (lab) => expect(await quoted(lab, 'which ends')).toBe(0.001),
  'Figure 4': async (lab) =>
    expect((await lastRow(lab, 'Temperature, front and rear', 'Rear')).at(-1)).toBeCloseTo(
      T0 / Tc + 0.001,
      5,
    ),
  'Figure 6': async (lab) => {
    expect(await quoted(lab, 'is within')).toBe(1.6);
    expect(Object.keys(await lab.data('Velocity along the pipe'))).toHaveLength(4);
  },
  'Figure 7a': (lab) => dipsBelowRest(lab),
  'Figure 9': async (lab) => {
    const names = Object.keys(await lab.data('Density error'));
    const order = (method) => numberIn(names.find((name) => name.startsWith(method)).split('order')[1]);
    expect(Math.abs(order('Symmetric') - 2)).toBeLessThan(0.1);
    expect(Math.abs(order('Splitting') - 1.5)).toBeLessThan(0.1);
  },
  'Figure 10': async ({ page }) => {
    const gap = await page
      .getByRole('row', { name: /Signal, 20 cells/ })
      .getByRole('cell')
      .first()
      .innerText();
    expect(numberIn(gap)).toBeCloseTo(53, 0);
  },
  'Figure 11': async (lab) => {
    expect(await quoted(lab, 'Re =')).toBe(17_227);
    // A spreading pulse falls as 1/√(damping), and viscosity raises Kirchhoff's damping by this factor.
    const factor = 1 + ((6 + 4 / 3) * 5.805) / (gamma - 1);
    expect(await quoted(lab, 'at the rear is')).toBeGreaterThan(100 / Math.sqrt(factor));
    expect(await quoted(lab, 'at the rear is')).toBeLessThan(70);
  },
  'Figure 12': ({ page }) => expect(caption(page)).toContainText(/which is 92\.2.*itself peaks at 5\.02/),
  'Figure 16': async (lab) =>
    expect((await lastRow(lab, 'Temperature, rear', 'Boukari')).at(-1)).toBeCloseTo((T0 + 0.099534) / Tc, 5),
};

/** A pulse of heat only compresses, so the true rear never falls below its starting temperature. */
async function dipsBelowRest(lab) {
  const lowest = async (name) =>
    Math.min(...(await lab.data(`${name}, rear`))[name].rows.map(([, value]) => value)) - T0 / Tc;
  expect(await lowest('Splitting')).toBeGreaterThan(-1e-4);
  expect(await lowest('RK4')).toBeLessThan(-1e-3);
}

test.beforeEach(({ lab }) => lab.open(addressWith({}, { display: { view: 'paper' } })));

test('an entry of each layout opens in one click and gives its known number', async ({ lab, page }) => {
  test.slow();
  await expect(page.getByRole('main')).toContainText('Takács');
  await expect(page.getByRole('main').getByRole('listitem')).toHaveCount(ENTRIES.length);
  for (const [label, check] of Object.entries(CHECKS)) {
    await test.step(label, async () => {
      await openEntry(lab, label);
      await expect(caption(page)).not.toContainText('[?]');
      await check(lab);
    });
  }
});

test('a figure follows the sidebar, keeps the edit over a reload, and can be put back', async ({
  lab,
  page,
}) => {
  await openEntry(lab, 'Figure 12');
  await expect(page.getByRole('radio', { name: 'Paper’s units' })).toBeChecked();
  const restore = page.getByRole('button', { name: 'Back to the paper’s settings' });
  await expect(restore).toBeHidden();
  const address = page.url();
  await lab.type('Heat', '60');
  await expect(caption(page)).toContainText('risen by 25 kPa');
  await expect(page).not.toHaveURL(address);
  await expect(async () => {
    await page.reload();
    await expect(caption(page)).toContainText('risen by 25 kPa');
  }).toPass();
  await restore.click();
  await expect(caption(page)).toContainText('risen by 12.5 kPa');
  await expect(restore).toBeHidden();
});

test('the list and a figure pass axe, and fit a phone', async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  for (const label of [undefined, 'Figure 16']) {
    if (label) await openEntry(lab, label);
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  }
});
