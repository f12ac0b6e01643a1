import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { METHOD_IDS } from '../src/pipe/scenario';
import { expect, test } from './lab';
import { addressWith, button, saved } from './links';
import { overprints } from './overprints';

test.use({ viewport: { width: 1280, height: 720 } });

test('an enlarged plot fills the window, plays and zooms, and Escape returns to its button', async ({
  lab,
  page,
}) => {
  await lab.open(addressWith({}));
  await button(lab.figure('Probes'), 'Enlarge').press('Enter');
  const dialog = page.getByRole('dialog', { name: 'Probes, enlarged' });
  const plot = dialog.getByRole('img');
  const { width, height } = await plot.boundingBox();
  expect(width * height).toBeGreaterThan(0.8 * 1280 * 720);
  await page.keyboard.press('Space');
  await button(dialog, 'Pause').click();
  await page.mouse.click(640, 300);
  expect(Math.abs((await dialog.getByRole('slider', { name: 'Time' }).inputValue()) - 500)).toBeLessThan(40);
  await plot.press('+');
  await button(dialog, 'Save the plot').click();
  await page.keyboard.press('Escape');
  await expect(button(dialog, 'Save the plot')).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
  await expect(button(lab.figure('Probes'), 'Enlarge')).toBeFocused();
  await expect(button(lab.figure('Probes'), 'Reset zoom')).toBeVisible();
});

test.describe('by touch', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test('a plot is enlarged, zoomed and closed', async ({ lab, page }) => {
    await lab.open(addressWith({}));
    await button(page, 'Enlarge').first().tap();
    const dialog = page.getByRole('dialog');
    await button(dialog, 'Zoom in').tap();
    await button(dialog, 'Reset zoom').tap();
    await expect(button(dialog, 'Play')).toBeInViewport();
    await button(dialog, 'Close').tap();
    await expect(dialog).toBeHidden();
  });
});

test('a saved page draws real traces from a file, offline, with its title as text', async ({
  lab,
  page,
  browser,
}, info) => {
  const title = '</script><a href="https://example.org">x</a> $y$';
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await lab.open(addressWith({ title }));
  expect(fetched.filter((address) => address.includes('plotly-cartesian'))).toEqual([]);
  const reader = await browser.newPage({ offline: true });
  const complaints = [];
  reader.on('console', (message) => complaints.push(message.text()));
  reader.on('pageerror', (error) => complaints.push(error.message));
  reader.on('request', (request) => /^http/.test(request.url()) && complaints.push(request.url()));
  for (const [name, drawn] of [
    ['Temperature in space and time', '.hm image'],
    ['Probes', '.scatterlayer .js-line'],
  ]) {
    const file = await saved(button(lab.figure(name), 'Save as interactive page'));
    writeFileSync(info.outputPath(file.name), file.bytes);
    await reader.goto(pathToFileURL(info.outputPath(file.name)).href);
    await expect(reader.locator(drawn).first()).toBeAttached();
    for (const text of [name, title, 'Time (µs)', 'of the exact solution', 'Permission is hereby granted'])
      await expect(reader.locator('header, main, footer').filter({ hasText: text })).not.toHaveCount(0);
    await expect(reader.locator('a[href]')).toHaveCount(0);
  }
  const { rows } = (await lab.data('Probes')).Rear;
  const last = await reader
    .locator('#plot')
    .evaluate(({ data }) => data.findLast(({ name }) => name === 'Rear').y.at(-1));
  expect(last / rows.at(-1).at(-1)).toBeCloseTo(1, 4);
  expect(complaints).toEqual([]);
  await reader.close();
});

test('no word is cut off or covered in Compare with every method, at a desk or presented', async ({
  lab,
  page,
}) => {
  await lab.open(addressWith({ methods: METHOD_IDS, duration: 2e-4 }, { display: { view: 'compare' } }));
  await expect.poll(() => overprints(page)).toEqual([]);
  await lab.open(
    addressWith({ methods: METHOD_IDS, duration: 2e-4 }, { display: { view: 'compare' } }).replace(
      '#',
      '?present&plots=spacetime,profiles,probes#',
    ),
  );
  await expect.poll(() => overprints(page)).toEqual([]);
});

test('no word is cut off or covered in the fullest lesson steps and figure of the paper', async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.view('Paper');
  await page.getByRole('button', { name: /^Figure 9 / }).click();
  await expect(lab.figure('Density error')).toBeVisible();
  await lab.settled();
  await expect.poll(() => overprints(page)).toEqual([]);
  for (const lesson of [3, 5]) {
    await lab.open();
    await lab.view('Lessons');
    await page
      .locator('.cards button')
      .nth(lesson - 1)
      .click();
    await page.locator('.lesson-dots button').nth(3).click();
    await lab.settled();
    await page.keyboard.press('PageDown');
    await expect(page.locator('.option.right')).toBeVisible();
    await lab.settled();
    await expect.poll(() => overprints(page)).toEqual([]);
    expect(
      await page.locator('.lesson-scene').evaluate((scene) => scene.scrollHeight - scene.clientHeight),
    ).toBe(0);
  }
});
