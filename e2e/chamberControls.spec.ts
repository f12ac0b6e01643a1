import { CHAMBER_PRESETS } from '../src/chamber/presets';
import { violations } from './axe';
import { expect, numberIn, test } from './lab';
import { addressWith } from './links';

const { scenario: ring } = CHAMBER_PRESETS.ring;
const signal = { kind: 'pulse', heat: 2e-6, duration: 2e-6 };
const small = {
  ...ring,
  chamber: {
    ...ring.chamber,
    width: 1e-3,
    height: 1e-3,
    heaters: [{ x: 0.4, y: 0.45, radius: 6e-5, signal }],
  },
  duration: 1e-5,
  grid: { cells: 32, rows: 32, courant: 0.7 },
  methods: ['splitting'],
};

const openNumerics = (lab, scenario = small) =>
  lab.open(addressWith(scenario, { display: { view: 'numerics' } }));
const button = (lab, name) => lab.page.getByRole('button', { name, exact: true });

test('both ends of every slider of the chamber leave a screen that runs, or says why it does not', async ({
  lab,
  page,
}) => {
  test.slow();
  await lab.open(addressWith(small));
  const wire = ['heat', 'pulse duration', 'radius', 'x', 'y'].map((name) => `Wire ${name}`);
  for (const name of [...wire, 'Width', 'Height', 'Duration', 'Cells', 'Rows', 'Courant number']) {
    const first = await lab.slider(name).getAttribute('aria-valuetext');
    let last = first;
    for (const key of ['Home', 'End']) {
      await lab.slider(name).press(key);
      await expect(lab.slider(name)).not.toHaveAttribute('aria-valuetext', last);
      last = await lab.slider(name).getAttribute('aria-valuetext');
      await lab.settled();
      await expect(page.locator('.field-error'), `${name} at ${last}`).toHaveCount(0);
      await expect(page.locator('body'), `${name} at ${last}`).not.toContainText(/NaN|undefined|Infinity/);
      const isUnstable = name === 'Courant number' && key === 'End';
      await expect(
        page
          .getByRole('main')
          .getByText(/unstable/i)
          .first(),
        `${name} at ${last}`,
      ).toBeVisible({ visible: isUnstable });
    }
    await lab.type(name, first.split(';')[0]);
    await expect(lab.slider(name)).toHaveAttribute('aria-valuetext', first);
  }
});

test('wires are added, set one at a time and removed, and a refusal names its field', async ({
  lab,
  page,
}) => {
  await openNumerics(lab);
  await button(lab, 'Add a wire').click();
  await expect(page.getByRole('radio', { name: 'Set wire 2' })).toBeChecked();
  await expect(lab.field('Title')).toHaveValue(/^2 wires in 1 mm × 1 mm of CO₂/);
  await lab.type('Wire heat', '5 µJ/m');
  await lab.type('Wire x', '2');
  await expect(page.getByRole('alert')).toHaveText('Wire x is 2; use a position from 0 to 1');
  await page.getByRole('radio', { name: 'Set wire 1' }).check();
  await expect(lab.field('Wire heat')).toHaveValue('2');
  await expect(lab.field('Wire x')).toHaveValue('0.4');
  await button(lab, 'Remove wire 1').click();
  await expect(lab.field('Wire heat')).toHaveValue('5');
  await page.getByLabel('Top wall', { exact: true }).selectOption('temperature');
  await expect(lab.field('Top rise')).toHaveValue('0');
  expect(await page.locator('.sidebar').evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
  await lab.settled();
  expect(await violations(page)).toEqual([]);
});

test('the rows follow the shape until they are set, and a file’s gravity shows', async ({ lab }) => {
  await openNumerics(lab, { ...small, chamber: { ...small.chamber, gravity: 9.81 } });
  await expect(lab.field('Gravity')).toHaveValue('9.81');
  await lab.type('Width', '2 mm');
  await expect(lab.field('Rows')).toHaveValue('16');
  await lab.type('Rows', '40');
  await lab.type('Width', '4 mm');
  await expect(lab.field('Wire radius')).toHaveValue('240');
  await expect(lab.field('Rows')).toHaveValue('40');
  await button(lab, 'Square the cells').click();
  await expect(lab.field('Rows')).toHaveValue('8');
});

test('the polar plot follows the Courant number, and a topic of the pipe’s leads there', async ({
  lab,
  page,
}) => {
  await openNumerics(lab);
  await expect(lab.slider('Courant number')).toBeInViewport();
  await page.getByRole('radio', { name: '4 cells' }).check();
  const across = page
    .getByRole('row', { name: /^Symmetric/ })
    .getByRole('cell')
    .first();
  for (const courant of [0.7, 0.3]) {
    // sin(ωh/2) = Co sin(π/4), for a wave of four cells along an axis.
    const speed = (100 * Math.asin(courant * Math.SQRT1_2)) / ((courant * Math.PI) / 4);
    await lab.type('Courant number', String(courant));
    await expect.poll(async () => numberIn(await across.innerText())).toBeCloseTo(speed - 100, 0);
    const { rows } = (await lab.data('Speed against direction'))['Symmetric (ours)'];
    expect(rows.find(([degrees]) => degrees === 90)[1]).toBeCloseTo(speed, 1);
  }
  await lab.type('Courant number', '0.9');
  await expect(page.getByRole('region', { name: 'Explanation' })).toContainText(
    /above the stability limit: Splitting at 0\.70/,
  );

  await page.getByRole('radio', { name: 'Budgets' }).check();
  await button(lab, 'See it in the pipe').click();
  await expect(lab.field('Length')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Budgets' })).toBeChecked();
});
