import { referenceScenario } from '../fixtures/load';
import { expect, numberIn, test } from './lab';
import { addressWith } from './links';

test.beforeEach(({ lab }) => lab.open());

test('three methods stand side by side, and agree that the far wall warms while the heat stays at the front', async ({
  lab,
}) => {
  await lab.view('Compare');
  await lab.slider('Time').fill('500');
  for (const method of ['Splitting', 'RK4', 'Boukari']) {
    await expect(lab.figure(method)).toBeInViewport({ ratio: 1 });
    const { rows } = (await lab.data(`${method} now`))[method];
    expect(rows[0][1]).toBeGreaterThan(850);
    for (const [, warming] of rows.slice(3)) expect(warming).toBeCloseTo(99.53, 1);
  }
});

test('RK4 trails ripples behind the pulse, and the splitting does not', async ({ lab }) => {
  await lab.preset('dispersion');
  await lab.slider('Time').fill('800');
  const undershoot = async (method) => {
    const values = (await lab.data(`${method} now`))[method].rows.map(([, pressure]) => pressure);
    return -Math.min(...values) / Math.max(...values);
  };
  expect(await undershoot('Splitting')).toBeLessThan(0.01);
  expect(await undershoot('RK4')).toBeGreaterThan(0.25);
});

test('against the exact solution each method shows its error', async ({ lab, page }) => {
  await lab.preset('wave');
  await lab.view('Compare');
  await lab.type('Duration', `${60.25 * 37.05074404} ns`);
  await page.getByRole('checkbox', { name: 'Exact' }).check();
  await page.getByRole('radio', { name: 'Velocity' }).check();
  await lab.settled();
  await lab.slider('Time').fill('1000');
  const error = async (method) =>
    numberIn(
      (
        await lab
          .figure(`${method} now`)
          .getByText(/^error/)
          .innerText()
      ).slice(6),
    );
  expect([await error('Splitting'), await error('RK4')]).toEqual([1.6, 50]);
});

test('the nonlinear warning offers the method that cures it, where the density stays positive', async ({
  lab,
  page,
}) => {
  await lab.preset('gas');
  const details = await lab.details();
  await expect(details).toContainText('beyond the linear model');
  await details.getByRole('button', { name: 'Use Nonlinear Boukari' }).click();
  await lab.view('Compare');
  await expect(lab.figure('Nonlinear Boukari')).toBeVisible();
  await page.getByRole('radio', { name: 'Density' }).check();
  await page.getByRole('checkbox', { name: 'Absolute' }).check();
  await lab.settled();
  const front = await lab.data('Front');
  const least = (method) => Math.min(...front[method].rows.map(([, density]) => density));
  expect(least('Splitting')).toBeLessThan(0);
  expect(least('Nonlinear Boukari')).toBeGreaterThan(0.5);
});

test('the note on the wall layer offers the method that resolves it', async ({ lab, page }) => {
  await lab.view('Compare');
  await (await lab.details()).getByRole('button', { name: 'Use Nonlinear Boukari' }).first().click();
  await page.keyboard.press('Escape');
  await expect(lab.figure('Nonlinear Boukari')).toBeVisible();
  await lab.settled();
  // The cell mean stays under 1 K; the linear wall itself reaches 5.02 K.
  expect(
    Math.max(...(await lab.data('Front'))['Nonlinear Boukari'].rows.map(([, warming]) => warming)),
  ).toBeGreaterThan(5);
});

test('a method that does not apply says why, and the others still run', async ({ lab, page }) => {
  const { fluid } = referenceScenario('piston');
  await lab.open(addressWith({ fluid: { ...fluid, soundSpeed: 1.1 * fluid.soundSpeed } }));
  await lab.view('Compare');
  await page.getByRole('checkbox', { name: 'Nonlinear', exact: true }).check();
  await expect(lab.warning).toContainText(/Nonlinear cannot run.*named/);
  await expect(lab.figure('Splitting')).toBeVisible();
});

test('each method shows its cost, and a scheme’s is that of all its steps', async ({ lab }) => {
  await lab.view('Compare');
  for (const method of ['Splitting', 'RK4', 'Boukari'])
    await expect(lab.figure(method)).toContainText(/cost [\d.]+ [µm]?s/);
  // Five hundred million steps are leapt in a moment, but no machine takes them in under a second.
  await lab.type('Duration', '18 s');
  await expect(lab.figure('Splitting')).toContainText(/cost [\d.,]+ (k?s|min|h) if stepped/);
});

test('with a temperature wall, each method’s error is measured against the exact solution', async ({
  lab,
  page,
}) => {
  await lab.preset('cooled');
  await lab.view('Compare');
  await page.getByRole('checkbox', { name: 'Exact' }).check();
  await lab.settled();
  await expect(lab.figure('Exact')).toBeVisible();
  await expect(lab.figure('Splitting now')).toContainText('error');
});
