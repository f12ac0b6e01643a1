import { violations } from './axe';
import { expect, numberIn, test } from './lab';
import { addressWith } from './links';

const [PT, TRHO] = ['Pressure and temperature', 'Temperature and density'];
const point = (lab, title) => lab.slider(`State by ${title.toLowerCase()}`);
const status = (page) => page.getByRole('status', { name: 'State' });
const valueOf = async (lab, name) => numberIn(await lab.field(name).first().inputValue());

async function choose(lab, name) {
  await lab.page.getByRole('radio', { name, exact: true }).check();
  await lab.settled();
}

/** The page coordinates of a place in a diagram, given as shares across and up. */
async function place(lab, title, across, up) {
  const { x, y, width, height } = await point(lab, title).locator('..').boundingBox();
  return [x + across * width, y + (1 - up) * height];
}

async function drag(lab, title, across, up) {
  const target = await place(lab, title, across, up);
  await point(lab, title).hover();
  await lab.page.mouse.down();
  await lab.page.mouse.move(...target, { steps: 6 });
  await lab.page.mouse.up();
  await lab.settled();
}

test.beforeEach(({ lab }) => lab.open(addressWith({}, { display: { view: 'fluid' } })));

test('a drag names the fluid, moves it where the pointer is, reruns it, and is one step to undo', async ({
  lab,
  page,
}) => {
  const summary = page.getByRole('status', { name: 'What happened' });
  await expect(summary).toContainText('92 %');
  await choose(lab, 'Tc ± 10 K');
  await drag(lab, TRHO, 0.5, 0.75);
  await expect(page.getByLabel('Substance')).toHaveValue('co2');
  expect(await valueOf(lab, 'Temperature')).toBeCloseTo(304.1282 + 5, 0);
  expect(Math.abs((await valueOf(lab, 'Density')) - 467.6)).toBeLessThan(5);
  const share = numberIn(/piston share (\S+)/.exec(await status(page).textContent())[1]);
  expect(Math.abs(numberIn(/has (\S+) %/.exec(await summary.textContent())[1]) - share)).toBeLessThan(1);
  await expect(summary).not.toContainText('108 mK');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByLabel('Substance')).toHaveValue('');
});

test('the point holds at the dome and at the triple point, and says why', async ({ lab, page }) => {
  await drag(lab, TRHO, 0.7, 0.2);
  await expect(status(page)).toContainText('Held at saturated liquid');
  await expect(page.getByLabel('What fixes the state')).toHaveValue('liquid');
  await drag(lab, PT, -0.1, 0.5);
  await expect(status(page)).toContainText('triple point');
  expect(await valueOf(lab, 'Temperature')).toBe(216.592);
  await lab.type('Temperature', '250');
  await expect(status(page)).toContainText('Carbon dioxide, liquid');
});

test('the diagram keeps still while warnings appear', async ({ lab }) => {
  const before = await place(lab, PT, 1, 0);
  await drag(lab, PT, 0.5, 0.005);
  await expect(lab.warning).toBeVisible();
  expect(await place(lab, PT, 1, 0)).toEqual(before);
});

test('the arrow keys move the point by a hundredth of the view, and by a tenth with Shift', async ({
  lab,
}) => {
  await choose(lab, 'Tc ± 10 K');
  for (const key of ['ArrowRight', 'ArrowRight', 'Shift+ArrowRight']) await point(lab, PT).press(key);
  await expect(lab.field('Temperature').first()).toHaveValue('307.4');
  await expect(point(lab, PT)).toHaveAttribute('aria-valuetext', '307.4 K, 7.4 MPa');
});

test('the map shows γ sharply near the critical point, and the piston time grows as the length squared', async ({
  lab,
  page,
}) => {
  const values = async () =>
    Object.values(await lab.data(TRHO))[0]
      .rows.flatMap((row) => row.slice(1))
      .filter(Number.isFinite);
  await choose(lab, 'Tc ± 0.1 K');
  expect(Math.max(...(await values()))).toBeGreaterThan(1000);
  await page.getByLabel('Colour by').selectOption('pistonTime');
  await lab.type('Length', '1 mm');
  await lab.settled();
  const [short] = await values();
  await lab.type('Length', '2 mm');
  await lab.settled();
  expect((await values())[0] / short).toBeCloseTo(4, 1);
});

test('the property charts mark the present state, and jump where CO₂ boils', async ({ lab, page }) => {
  await choose(lab, 'Properties');
  await expect(page.getByRole('figure')).toHaveCount(6);
  const density = await lab.data('Density');
  expect(density['Present state'].rows[0][1]).toBeCloseTo(321.1, 0);
  const [liquid, vapour] = density['Jump at boiling'].rows;
  expect(liquid[0]).toBe(vapour[0]);
  expect(liquid[1]).toBeGreaterThan(467.6);
  expect(vapour[1]).toBeLessThan(467.6);
});

test('the T − Tc field moves the state along the curves of critical speeding up', async ({ lab, page }) => {
  await choose(lab, 'Critical speeding up');
  await page.getByRole('button', { name: 'Go to the critical density' }).click();
  await lab.type('T − Tc', '100 mK');
  await lab.settled();
  const data = await lab.data('Critical speeding up');
  const onCurve = (name) => data[name].rows.find(([distance]) => distance === 0.1);
  expect(data['Present state'].rows).toEqual([
    onCurve('Piston time X²/(α (γ − 1)²)'),
    onCurve('Diffusion time X²/α'),
  ]);
});

test('Table 1 has the paper’s numbers, and a row runs with one click', async ({ lab, page }) => {
  await choose(lab, 'Tables');
  const table = page.getByRole('table', { name: /^Table 1/ });
  await expect(table.getByRole('row', { name: /Supercritical/ })).toContainText(
    /16328\.205.*184\.164.*12\.868/,
  );
  await expect(table.getByRole('row', { name: /steam/ })).toContainText(/2078\.449.*471\.994/);
  await table.getByRole('button', { name: 'Run CO₂ gas' }).click();
  await expect(page.getByRole('status', { name: 'What happened' })).toContainText(/2[23] %/);
});

test('the sidebar takes °C, keeps to one phase, and changes the diagram with the substance', async ({
  lab,
  page,
}) => {
  await page.getByLabel('Substance').selectOption('water');
  await lab.settled();
  await expect(lab.figure(PT).getByRole('img', { name: /Phase diagram of H₂O/ })).toBeVisible();
  await choose(lab, '°C');
  await lab.type('Temperature', '400');
  await expect(point(lab, TRHO)).toHaveAttribute('aria-valuetext', /^400 °C/);
  await lab.type('Temperature', '2');
  await expect(page.getByText(/its pressure is held instead/).first()).toBeVisible();
  await expect(point(lab, TRHO)).toHaveAttribute('aria-valuetext', /^2 °C/);
  await lab.type('Temperature', '-5');
  await expect(page.getByRole('button', { name: 'Use the triple point' })).toBeVisible();
  await lab.type('Pressure', '1 bar');
  await expect(lab.field('Temperature')).toHaveValue('2');
  await expect(page.getByRole('button', { name: 'Use the triple point' })).toBeHidden();
});

test('a state that would be unstable lowers the Courant number, and the run goes on', async ({
  lab,
  page,
}) => {
  await page.getByRole('button', { name: 'Critical density', exact: true }).click();
  await lab.type('T − Tc', '1 mK');
  await expect(page.getByText(/was lowered from 1 to/).first()).toBeVisible();
  await lab.settled();
  expect(await valueOf(lab, 'Courant number')).toBeLessThan(1);
  await expect(page.getByRole('status', { name: 'What happened' })).toContainText('The far wall has');
  await page.getByRole('button', { name: 'Room conditions' }).click();
  await expect(page.getByText(/was lowered from 1 to/)).toHaveCount(0);
});

test('every page passes axe', async ({ lab, page }) => {
  test.slow();
  for (const name of ['Phase diagram', 'Properties', 'Diffusivity', 'Critical speeding up', 'Tables']) {
    await choose(lab, name);
    expect(await violations(page, { within: 'main' })).toEqual([]);
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a finger drags the point or taps a place, and nothing scrolls sideways', async ({ lab, page }) => {
    const { x, y, width, height } = await point(lab, PT).boundingBox();
    const touch = await page.context().newCDPSession(page);
    const send = (type, ...touchPoints) => touch.send('Input.dispatchTouchEvent', { type, touchPoints });
    await send('touchStart', { x: x + width / 2, y: y + height / 2 });
    for (const up of [20, 40, 60]) await send('touchMove', { x: x + width / 2, y: y + height / 2 - up });
    await send('touchEnd');
    await lab.settled();
    expect((await point(lab, PT).boundingBox()).y).toBeCloseTo(y - 60, -0.5);
    await page.touchscreen.tap(...(await place(lab, PT, 0.15, 0.5)));
    await expect(status(page)).toContainText('liquid');
    await choose(lab, 'Tables');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
