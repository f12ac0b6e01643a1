import { largestGap, peak, referenceResults, referenceScenario } from '../fixtures/load';
import { readFile } from '../src/io/read/readFile';
import { expect, test } from './lab';
import { addressWith, button, saved, tableOf } from './links';

const TITLE = '=1+1 <a href="https://example.org">x</a> & $y$';
const reference = { ...referenceScenario('piston'), title: TITLE };
const [midPulse, end] = referenceResults('piston.splitting');

/** The colours of a picture at places given as shares of its width and height. */
function coloursAt(page, bytes, type, places) {
  return page.evaluate(
    async ([address, places]) => {
      const image = Object.assign(new Image(), { src: address });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
        willReadFrequently: true,
      });
      context.drawImage(image, 0, 0);
      return places.map(([x, y]) => [...context.getImageData(x * image.width, y * image.height, 1, 1).data]);
    },
    [`data:${type};base64,${bytes.toString('base64')}`, places],
  );
}

function contentsOf(page, { bytes }) {
  return page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      tags: [...new Set([...svg.querySelectorAll('*')].map(({ localName }) => localName))],
      texts: [...svg.querySelectorAll('text')].map(({ textContent }) => textContent),
    };
  }, bytes.toString());
}

test('the tables match the reference solution to 1e-8, and the probes and the scenario open again', async ({
  lab,
  page,
}) => {
  await lab.open(addressWith(reference, { time: midPulse.time }));
  await button(page, 'Export').click();

  const profile = tableOf(await saved(button(page, 'Save CSV: Profile')));
  expect(profile.title).toMatch(/^"?# =1\+1 <a href/);
  expect(profile['x (m)'][0]).toBeCloseTo(reference.length / 200, 15);
  const field = tableOf(await saved(button(page, 'Save CSV: Whole field')));
  expect(field['time (s)']).toHaveLength(100 * 1001);
  const headers = { temperature: 'ΔT (K)', density: 'Δρ (kg/m³)', pressure: 'Δp (Pa)', velocity: 'v (m/s)' };
  for (const [name, header] of Object.entries(headers)) {
    expect(profile[header]).toHaveLength(100);
    expect(largestGap(profile[header], midPulse[name])).toBeLessThan(1e-8 * peak(midPulse[name]));
    expect(largestGap(field[header].slice(-100), end[name])).toBeLessThan(1e-8 * peak(end[name]));
  }

  const { contents } = readFile((await saved(button(page, 'Save CSV: Probes'))).bytes);
  expect(contents.series.map(({ quantity, probe, absolute }) => [quantity, probe, absolute])).toEqual([
    ['temperature', 0, false],
    ['temperature', 1, false],
    ['pressure', 0, false],
    ['pressure', 1, false],
  ]);
  expect(contents.series[1].values).toEqual(field['ΔT (K)'].filter((_, row) => row % 100 === 99));

  const file = await saved(button(page, 'Save JSON: Scenario'));
  expect(file.name).toMatch(/^[\w-]+\.json$/);
  expect(readFile(file.bytes).contents.scenario).toMatchObject(reference);
});

test('on a fine grid every cell is exported, and their mean warming is the heat put in', async ({
  lab,
  page,
}) => {
  const cells = 2000;
  await lab.open(addressWith({ grid: { cells, courant: 0.9 }, methods: ['boukari'] }, { time: 1 }));
  await button(page, 'Export').click();
  const field = tableOf(await saved(button(page, 'Save CSV: Whole field')));
  expect(field['time (s)'].length).toBeLessThanOrEqual(250_000);
  expect(new Set(field['x (m)']).size).toBe(cells);
  const last = field['ΔT (K)'].slice(-cells);
  expect(last.reduce((sum, value) => sum + value) / cells).toBeCloseTo(0.10792, 4);
  expect(tableOf(await saved(button(page, 'Save CSV: Profile')))['ΔT (K)']).toHaveLength(cells);
});

test('probes that swing between the rows come with their envelope, and still open again', async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.preset('wave');
  await lab.type('Duration', '50 µs');
  await lab.settled();
  await button(page, 'Export').click();
  const file = await saved(button(page, 'Save CSV: Probes'));
  const table = tableOf(file);
  expect(table['Δp rear max (Pa)'][10]).toBeGreaterThan(table['Δp rear min (Pa)'][10]);
  expect(readFile(file.bytes).contents.series).toHaveLength(4);
});

test('a heatmap’s PNG and SVG hold its pixels, axes and colour bar, and the title as text', async ({
  lab,
  page,
}) => {
  await lab.open(addressWith(reference));
  await expect(page.locator('a[href*="example.org"]')).toHaveCount(0);
  const figure = lab.figure('Temperature in space and time');
  const svg = await saved(button(figure, 'Save as SVG'));
  const { tags, texts } = await contentsOf(page, svg);
  expect(tags).toEqual(expect.arrayContaining(['image', 'linearGradient']));
  expect(tags.filter((tag) => ['a', 'parsererror'].includes(tag))).toEqual([]);
  expect(texts).toEqual(
    expect.arrayContaining([`${TITLE} · Splitting`, 'Time (µs)', 'Position (µm)', 'ΔT (mK)', '300']),
  );

  const png = await saved(button(figure, 'Save as PNG'));
  expect(png.bytes.readUInt32BE(16)).toBe(1920);
  const onScreen = await figure
    .locator('.plot-pixels')
    .evaluate((canvas) => [
      ...canvas.getContext('2d').getImageData(0.8 * canvas.width, canvas.height / 2, 1, 1).data,
    ]);
  for (const [{ bytes }, type] of [
    [png, 'image/png'],
    [svg, 'image/svg+xml'],
  ]) {
    const [corner, cold, warm] = await coloursAt(page, bytes, type, [
      [0, 0],
      [0.11, 0.5],
      [0.75, 0.5],
    ]);
    expect(corner).toEqual([255, 255, 255, 255]);
    expect(Math.max(...cold.slice(0, 3))).toBeLessThan(50);
    expect(largestGap(warm, onScreen)).toBeLessThan(4);
  }
});

test('a line plot’s SVG has its legend, its marks and a curve for each method', async ({ lab, page }) => {
  await lab.open();
  await lab.view('Compare');
  const svg = await saved(button(lab.figure('Front'), 'Save as SVG'));
  const { texts } = await contentsOf(page, svg);
  expect(texts).toEqual(expect.arrayContaining(['Splitting', 'RK4', 'Boukari', 'pulse', 'ΔT (K)']));
  // A line leaves out the points on its straight parts, but no grid line or marker has twenty corners.
  const curves = svg.bytes
    .toString()
    .matchAll(/ d="M[^"LM]*(?:L[^"LM]*){20,}" fill="none" stroke="([^"]+)"/g);
  expect(new Set(Array.from(curves, ([, colour]) => colour)).size).toBe(3);
  expect(svg.bytes.toString()).not.toMatch(/NaN|Infinity/);
});

test('the video plays, lasts one sweep and shows the pipe warming', async ({ lab, page }) => {
  await lab.open(addressWith({}));
  await page.getByLabel('Playback speed').selectOption('4');
  await button(page, 'Export').click();
  const { name, bytes } = await saved(page.getByRole('button', { name: /^Save .*: Video/ }));
  expect(name).toMatch(/\.(mp4|webm)$/);
  const { size, seconds, reds } = await page.evaluate(async (data) => {
    const video = document.createElement('video');
    const event = (type) => new Promise((done) => video.addEventListener(type, done, { once: true }));
    const context = new OffscreenCanvas(100, 100).getContext('2d', { willReadFrequently: true });
    const redInPipe = () => (
      context.drawImage(video, 0, 0, 100, 100),
      context.getImageData(50, 14, 1, 1).data[0]
    );
    video.muted = true;
    video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]));
    await new Promise((done) => video.requestVideoFrameCallback(done));
    const first = redInPipe();
    await Promise.all([event('ended'), video.play()]);
    return {
      size: [video.videoWidth, video.videoHeight],
      seconds: video.currentTime,
      reds: [first, redInPipe()],
    };
  }, bytes.toString('base64'));
  expect(size).toEqual([1920, 1080]);
  // Ten seconds at four times the speed, and half a second on the last picture.
  expect(seconds).toBeCloseTo(3, 2);
  expect(reds[1]).toBeGreaterThan(reds[0] + 100);
});

test('a cancelled video saves nothing', async ({ lab, page }) => {
  const downloads = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  await lab.open();
  await button(page, 'Export').click();
  await page.getByRole('button', { name: /^Save .*: Video/ }).click();
  await button(page, 'Cancel: Video').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  const { name } = await saved(button(page, 'Save JSON: Scenario'));
  expect(downloads).toEqual([name]);
});
