import { readFile } from 'node:fs/promises';
import { violations } from './axe';
import { expect, numberIn, test } from './lab';

const FIELD = 'Pressure in the chamber';

async function openChamber(lab, preset = 'ring-dispersion') {
  await lab.open();
  await lab.preset(preset);
}

/** The coarse ring, in Explore: one wire in the middle of a millimetre's square. */
async function explore(lab) {
  await openChamber(lab);
  await lab.view('Explore');
}

/** The point of the screen that shows a place in the chamber. */
async function pixelOf(lab, x, y) {
  const box = await lab.figure(FIELD).locator('.plot-pixels').boundingBox();
  return [box.x + x * box.width, box.y + (1 - y) * box.height] as const;
}

async function drag(lab, from, to) {
  await lab.page.mouse.move(...(await pixelOf(lab, from[0], from[1])));
  await lab.page.mouse.down();
  await lab.page.mouse.move(...(await pixelOf(lab, to[0], to[1])), { steps: 4 });
  await lab.page.mouse.up();
}

/** A handle's place in µm, to the nearest ten. */
async function placeOf(lab, name) {
  const text = await lab.slider(name).getAttribute('aria-valuetext');
  return [...text.matchAll(/= ([\d.]+) ?(\S?)m/g)].map(
    ([, number, prefix]) => 10 * Math.round((number * (prefix === 'm' ? 1000 : 1)) / 10),
  );
}

test('a click places a wire, a drag is one Undo step, and keys move and remove it', async ({ lab, page }) => {
  await explore(lab);
  const { width, height } = await lab.figure(FIELD).locator('.plot-pixels').boundingBox();
  expect(width).toBeCloseTo(height, 0);

  await page.mouse.click(...(await pixelOf(lab, 0.2, 0.8)));
  await expect.poll(() => placeOf(lab, 'Wire 2')).toEqual([200, 800]);
  await expect(lab.slider('Wire 3')).toHaveCount(0);
  await drag(lab, [0.2, 0.8], [0.7, 0.2]);
  await expect.poll(() => placeOf(lab, 'Wire 2')).toEqual([700, 200]);
  await page.keyboard.press('Control+z');
  await expect.poll(() => placeOf(lab, 'Wire 2')).toEqual([200, 800]);

  await lab.slider('Wire 2').press('Shift+ArrowDown');
  await expect.poll(() => placeOf(lab, 'Wire 2')).toEqual([200, 700]);
  await lab.slider('Wire 2').press('ArrowRight');
  await expect.poll(() => placeOf(lab, 'Wire 2')).toEqual([210, 700]);
  await lab.slider('Wire 2').press('Delete');
  await expect(lab.slider('Wire 2')).toHaveCount(0);

  for (let wire = 2; wire <= 8; wire++) {
    await lab.figure(FIELD).getByRole('button', { name: 'Place a wire' }).press('Enter');
    await expect(lab.slider(`Wire ${wire}`)).toBeAttached();
  }
  await page.mouse.click(...(await pixelOf(lab, 0.1, 0.1)));
  await expect(page.getByText('The chamber holds at most 8 wires').first()).toBeVisible();
});

test('probes and the line show the fluid where they are put', async ({ lab }) => {
  await explore(lab);
  const peak = ({ rows }) => Math.max(...rows.map((row) => Math.abs(row.at(-1))));

  // By the end the ring has gone 0.45 of the width, so it has passed one probe and is far from the corner.
  await lab.figure(FIELD).getByRole('button', { name: 'Add probe' }).click();
  await expect.poll(() => placeOf(lab, 'Probe 2')).toEqual([200, 200]);
  await drag(lab, [0.2, 0.2], [0.05, 0.05]);
  await lab.settled();
  const probes = await lab.data('Probes');
  expect(peak(probes['Probe 2'])).toBeLessThan(1e-3 * peak(probes['Probe 1']));

  const crest = async () => {
    const { rows } = Object.values<{ rows: number[][] }>(await lab.data('Pressure along the line'))[0];
    return rows.slice(0, rows.length / 2).reduce((best, row) => (row[1] > best[1] ? row : best))[0];
  };
  // The pulse peaks 0.04 crossings after the start, so the crest is about 0.41 mm from the wire.
  expect(Math.abs((await crest()) - 0.09)).toBeLessThan(0.03);
  await drag(lab, [0.3, 0.5], [0.3, 0.8]);
  await expect.poll(() => placeOf(lab, 'Line')).toEqual([0, 800, 1000, 800]);
  await expect(lab.slider('Wire 2')).toHaveCount(0);
  expect(Math.abs((await crest()) - (0.5 - Math.sqrt(0.41 ** 2 - 0.3 ** 2)))).toBeLessThan(0.04);
  await drag(lab, [1, 0.8], [0.6, 0.1]);
  await expect.poll(() => placeOf(lab, 'Line end B')).toEqual([600, 100]);
});

test('on the coarse ring the splitting is 20.5 % from the exact solution, and RK4 45.4 %', async ({
  lab,
  page,
}) => {
  await openChamber(lab);
  const errors = async () =>
    (await page.getByText(/^error /).allTextContents()).map((text) => numberIn(text.slice(6)));
  await expect.poll(errors).toEqual([20.5, 45.4]);
  expect(await violations(page, { within: '.main' })).toEqual([]);
});

test('a narrow channel says that it is stretched, and has no exact solution', async ({ lab, page }) => {
  await openChamber(lab, 'channel');
  const field = lab.figure('Speed in the chamber');
  const aspect = async () => {
    const { width, height } = await field.locator('.plot-pixels').boundingBox();
    return Math.round(width / height);
  };
  await expect(field.getByText('stretched ×5')).toBeVisible();
  expect(await aspect()).toBe(4);
  await field.getByRole('checkbox', { name: 'True shape' }).check();
  await expect.poll(aspect).toBe(20);
  expect(await violations(page, { within: '.main' })).toEqual([]);

  await field.getByRole('button', { name: 'Save the plot' }).click();
  const saved = page.waitForEvent('download');
  await field.getByRole('button', { name: 'Save as SVG' }).click();
  expect(await readFile(await (await saved).path(), 'utf8')).toMatch(/<image [^]*>thermostat</);

  await lab.view('Compare');
  await expect(page.getByRole('checkbox', { name: 'Exact (not with a thermostat)' })).toBeDisabled();
});
