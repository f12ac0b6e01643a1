import { PRESETS } from '../src/pipe/presets';
import { violations } from './axe';
import { expect, numberIn, test } from './lab';
import { addressWith } from './links';

const TOPICS = [
  'Dispersion',
  'Stability',
  'Convergence',
  'Grid independence',
  'Error against cost',
  'Budgets',
  'One step, slowly',
];

async function choose(lab, name) {
  await lab.page.getByRole('radio', { name, exact: true }).check();
  await lab.settled();
}

async function open(lab, preset, topic) {
  await lab.open(addressWith(PRESETS[preset].scenario, { display: { view: 'numerics' } }));
  await choose(lab, topic);
}

const cells = (lab, name) =>
  lab.page
    .getByRole('row')
    .filter({ has: lab.page.getByRole('rowheader', { name, exact: true }) })
    .getByRole('cell');
const explanation = (lab) => lab.page.getByRole('region', { name: 'Explanation' });

test('dispersion follows the Courant number: at 1 the symmetric scheme is exact, and RK4 still slow', async ({
  lab,
}) => {
  await open(lab, 'wave', 'Dispersion');
  const speedError = async (name) => numberIn(await cells(lab, name).first().innerText());
  await lab.type('Courant number', '0.5');
  await expect.poll(() => speedError('Symmetric (ours)')).toBeLessThan(-1);
  await lab.type('Courant number', '1');
  await expect(cells(lab, 'Symmetric (ours)').first()).toHaveText('< 0.001 %');
  expect(await speedError('RK4')).toBeLessThan(-1);
  expect((await lab.data('Speed of sound')).Exact.rows.at(-1)[1]).toBeCloseTo(184.164, 1);
});

test('at a Courant number of 1 only the paper’s splitting leaves the unit circle', async ({ lab }) => {
  await open(lab, 'wave', 'Stability');
  await expect(cells(lab, 'Splitting')).toHaveText(['0.9886', 'stable']);
  await lab.type('Courant number', '1');
  await expect(cells(lab, 'Splitting')).toHaveText(['0.9886', /doubles in/]);
  for (const title of ['Splitting: unstable', 'Symmetric (ours): stable', 'RK4: stable'])
    await expect(lab.figure(title)).toBeVisible();
});

test('both refinements show the order as measured', async ({ lab }) => {
  await open(lab, 'wave', 'Convergence');
  await expect(cells(lab, 'ρ').nth(1)).toContainText('(2.00)');
  await expect(lab.page.getByText(/against the exact solution.*0.95 is not stable/)).toBeVisible();
  await choose(lab, 'Step alone');
  await expect(cells(lab, 'ρ')).toHaveText([/\(1\.0\d\)/, /\(2\.00\)/, /\d/]);
});

test('grid independence is given against absolute values and against the signal, in either units', async ({
  lab,
}) => {
  await open(lab, 'wave', 'Grid independence');
  await expect(cells(lab, 'Absolute value, 20 cells')).toHaveText(['1.6 %', '5.8 %', /%/]);
  await expect(cells(lab, 'Signal, 20 cells').first()).toHaveText('53 %');
  await choose(lab, 'Paper’s units');
  expect((await lab.data('Rear density'))['20 cells'].headers).toEqual(['Time t/(X/a)', 'Δρ/ρc']);
});

test('the energy budget closes on the 30 J/m² of the pulse', async ({ lab }) => {
  await open(lab, 'piston', 'Budgets');
  const { Irreversible, Reversible } = await lab.data('Energy gained');
  expect(Irreversible.rows.at(-1)[1]).toBeCloseTo(30, 3);
  expect(Reversible.rows.at(-1)[1]).toBeCloseTo(0, 9);
});

test('a step is walked through by keyboard, on into the next, and a step beyond the run is refused', async ({
  lab,
  page,
}) => {
  await open(lab, 'wave', 'One step, slowly');
  await lab.type('Step number', '5');
  await lab.settled();
  for (const formula of ['δT = δt (q left', 'δρ = ρ₀', 'δv = δt', 'δT = δt (q left']) {
    await page.getByRole('button', { name: 'Next substep' }).press('Enter');
    await expect(explanation(lab)).toContainText(formula);
  }
  await page.getByRole('button', { name: 'Next step' }).press('Enter');
  await expect(lab.field('Step number')).toHaveValue('6');
  await lab.type('Step number', '9999');
  await expect(page.getByText(/use 1 to 6,42\d/)).toBeVisible();
});

test('without heat the comparisons say why they are empty', async ({ lab, page }) => {
  await open(lab, 'wave', 'Budgets');
  await lab.type('Heat', '0');
  await expect(page.getByText('the fluid stays at rest')).toBeVisible();
  await choose(lab, 'Dispersion');
  await expect(explanation(lab)).toContainText('Nothing is heated');
});

test('every topic copes with a temperature wall, a named fluid and 20,000 unstable cells, and passes axe', async ({
  lab,
  page,
}) => {
  test.slow();
  await open(lab, 'step', 'Dispersion');
  await lab.type('Cells', '20000');
  await lab.type('Courant number', '1.6');
  for (const topic of TOPICS) {
    await choose(lab, topic);
    await expect(explanation(lab), topic).toBeVisible();
    await expect(page.getByRole('main')).not.toContainText(/NaN|undefined|could not be/);
    if (TOPICS.indexOf(topic) > 1) await expect(page.getByText('1.6 is not stable')).toBeVisible();
    expect(await violations(page, { within: 'main' }), topic).toEqual([]);
  }
});

test('on a phone no topic scrolls sideways', async ({ lab, page }) => {
  test.slow();
  await page.setViewportSize({ width: 390, height: 800 });
  await open(lab, 'wave', 'Dispersion');
  for (const topic of TOPICS) {
    await choose(lab, topic);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), topic).toBe(390);
  }
});

test('the scheme that is picked holds across topics and a reload', async ({ lab, page }) => {
  await open(lab, 'wave', 'Budgets');
  await choose(lab, 'RK4');
  await choose(lab, 'Grid independence');
  await page.reload();
  await expect(page.getByRole('radio', { name: 'RK4', exact: true })).toBeChecked();
});
