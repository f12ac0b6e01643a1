import { referenceChamber, referenceFields } from '../fixtures/chambers';
import { largestGap, peak } from '../fixtures/load';
import { violations } from './axe';
import { expect, numberIn, test } from './lab';
import { addressWith, button, saved, tableOf } from './links';

const FIELD = 'Pressure in the chamber';

/** The coarse ring, just short of the walls: one wire in the middle of a millimetre's square. */
const { scenario: ring } = referenceChamber('ring', {
  duration: (0.45 * 1e-3) / 184.164,
  methods: ['splitting', 'rk4'],
  probes: [[0.8, 0.45]],
});
const ringAddress = (view = 'explore') =>
  addressWith(ring, { display: { view, field: 'pressure' }, time: ring.duration });
const explore = (lab) => lab.open(ringAddress());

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
  await expect(lab.figure(FIELD).locator('.plot-curves')).toHaveCSS('opacity', '1');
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

  // The double click that zooms out places no wire.
  await lab.figure(FIELD).getByRole('button', { name: 'Zoom in' }).press('Enter');
  await page.mouse.dblclick(...(await pixelOf(lab, 0.2, 0.8)));
  await expect(lab.figure(FIELD).getByRole('button', { name: 'Reset zoom' })).toBeHidden();
  await lab.settled();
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
  const loudest = ({ rows }) => peak(rows.map((row) => row.at(-1)));

  // By the end the ring has gone 0.45 of the width, so it has passed one probe and is far from the corner.
  await lab.figure(FIELD).getByRole('button', { name: 'Add probe' }).click();
  await drag(
    lab,
    (await placeOf(lab, 'Probe 2')).map((place) => place / 1000),
    [0.05, 0.05],
  );
  await expect.poll(() => placeOf(lab, 'Probe 2')).toEqual([50, 50]);
  await lab.settled();
  const probes = await lab.data('Probes');
  expect(loudest(probes['Probe 2'])).toBeLessThan(1e-3 * loudest(probes['Probe 1']));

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
  await lab.open(ringAddress('compare'));
  const errors = async () =>
    (await page.getByText(/^error /).allTextContents()).map((text) => numberIn(text.slice(6)));
  await expect.poll(errors).toEqual([20.5, 45.4]);
  expect(await violations(page, { within: '.main' })).toEqual([]);
});

test('a narrow channel says that it is stretched, and has no exact solution', async ({ lab, page }) => {
  await lab.open();
  await lab.preset('channel');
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
  const { bytes } = await saved(field.getByRole('button', { name: 'Save as SVG' }));
  expect(bytes.toString()).toMatch(/<image [^]*>thermostat<[^]*>Splitting: /);
  await page.keyboard.press('Escape');

  // The air sticks to the walls.
  const { rows } = (await lab.data('Speed along the line')).Splitting;
  expect([rows[0][1], rows.at(-1)[1]]).toEqual([0, 0]);
  expect(rows[rows.length >> 1][1]).toBeGreaterThan(1);

  await lab.view('Compare');
  await expect(page.getByRole('checkbox', { name: 'Exact (not with a thermostat)' })).toBeDisabled();
});

test('the tables match the reference solution, and every export carries the verdict', async ({
  lab,
  page,
}) => {
  const { scenario } = referenceChamber('wire', { probes: [[0.8, 0.3]] });
  const [expected] = referenceFields('wire.splitting');
  const display = { field: 'pressure', extraTimes: [expected.time] };
  await lab.open(addressWith(scenario, { display, time: expected.time }));
  await page.getByLabel('Playback speed').selectOption('4');
  await button(page, 'Export').click();
  const tables = {};
  for (const name of ['Field', 'Line', 'Probes']) {
    tables[name] = tableOf(await saved(button(page, `Save CSV: ${name}`)));
    expect(tables[name].title).toMatch(/# A hot wire off centre: Splitting\. .* % of+ the exact solution/);
  }
  const { Field: field, Line: line, Probes: probes } = tables;
  const isThen = (time) => Math.abs(time / expected.time - 1) < 1e-6;
  const headers = {
    temperature: 'ΔT (K)',
    density: 'Δρ (kg/m³)',
    pressure: 'Δp (Pa)',
    vx: 'vx (m/s)',
    vy: 'vy (m/s)',
  };
  for (const [name, header] of Object.entries(headers)) {
    const slack = 1e-8 * peak(expected[name]);
    expect(field[header]).toHaveLength(32 * 24);
    expect(largestGap(field[header], expected[name])).toBeLessThan(slack);
    // The probe is in column 25 of row 7.
    const probe = probes[header.replace(' ', ' x=0.8 y=0.3 ')][probes['time (s)'].findIndex(isThen)];
    expect(Math.abs(probe - expected[name][7 * 32 + 25])).toBeLessThan(slack);
  }
  // The line goes through the wire, along row 13.
  const along = (header) => line[header].filter((_, i) => isThen(line['time (s)'][i]));
  const row = (values) => values.slice(13 * 32, 14 * 32);
  expect([along('x (m)'), along('y (m)')]).toEqual([row(field['x (m)']), row(field['y (m)'])]);
  expect(largestGap(along('Δp (Pa)'), row(expected.pressure))).toBeLessThan(1e-6 * peak(expected.pressure));

  const video = await saved(page.getByRole('button', { name: /^Save .*: Video/ }));
  const [before, after] = await page.evaluate(async (data) => {
    const video = document.createElement('video');
    const context = new OffscreenCanvas(100, 100).getContext('2d', { willReadFrequently: true });
    const event = (type) => new Promise((done) => video.addEventListener(type, done, { once: true }));
    video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]));
    await event('loadeddata');
    const reds = [];
    for (const time of [0.01, 0.33]) {
      video.currentTime = time;
      await event('seeked');
      context.drawImage(video, 0, 0, 100, 100);
      const { data } = context.getImageData(12, 25, 28, 50);
      reds.push(data.filter((red, i) => i % 4 === 0 && red > data[i + 2] + 40).length / (28 * 50));
    }
    return reds;
  }, video.bytes.toString('base64'));
  // The red share of the field: at rest, and half a crossing later, when the ring has spread.
  expect(before).toBeLessThan(0.01);
  expect(after).toBeGreaterThan(0.1);

  await page.keyboard.press('Escape');
  await lab.figure(FIELD).getByRole('button', { name: 'Save the plot' }).press('Enter');
  const html = (await saved(button(lab.figure(FIELD), 'Save as interactive page'))).bytes.toString();
  expect(html).toMatch(/<p>Splitting: .* the exact solution/);
  expect(html).toMatch(/"source":"data:image\/svg\+xml,[^"]*insulated/);
});

test.describe('on a dark phone', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true, colorScheme: 'dark' });

  test('a tap places a wire, and a drag moves it without scrolling', async ({ lab, page }) => {
    await explore(lab);
    await page.touchscreen.tap(...(await pixelOf(lab, 0.25, 0.8)));
    await expect(lab.slider('Wire 2')).toBeAttached();
    const [[x, y], [, lower]] = [await pixelOf(lab, 0.25, 0.8), await pixelOf(lab, 0.25, 0.2)];
    const touch = await page.context().newCDPSession(page);
    // By its timestamps, each is a flick.
    const swipe = async (...heights) => {
      const began = Date.now() / 1000;
      for (const [i, y] of heights.entries())
        await touch.send('Input.dispatchTouchEvent', {
          type: i ? 'touchMove' : 'touchStart',
          touchPoints: [{ x, y }],
          timestamp: began + 0.016 * i,
        });
      await touch.send('Input.dispatchTouchEvent', {
        type: 'touchEnd',
        touchPoints: [],
        timestamp: began + 0.036,
      });
    };
    const height = async () => (await placeOf(lab, 'Wire 2'))[1];
    await swipe(y, (y + lower) / 2, lower);
    await expect.poll(height).toBeLessThan(230);
    await swipe(lower, (y + lower) / 2, y);
    await expect.poll(height).toBeGreaterThan(770);
    expect(await pixelOf(lab, 0.25, 0.8)).toEqual([x, y]);
    await button(page, 'Remove wire 2').tap();
    await expect(lab.slider('Wire 2')).toHaveCount(0);
    await lab.settled();
    expect(await violations(page)).toEqual([]);

    // Elsewhere in the fluid, a swipe scrolls.
    await swipe(lower, (y + lower) / 2, y);
    await expect.poll(async () => (await pixelOf(lab, 0.25, 0.8))[1]).toBeLessThan(y);
    await expect(lab.slider('Wire 2')).toHaveCount(0);
  });
});
