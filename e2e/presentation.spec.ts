import { violations } from './axe';
import { expect, test } from './lab';
import { addressWith, button } from './links';

const overflow = (locator) =>
  locator.evaluate((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]);

test('keys play, step, rewind, undo, redo, pin and reset', async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await lab.open();
  const clock = page.locator('.clock');
  await page.keyboard.press('Space');
  await expect(button(page, 'Play')).toBeVisible();
  await page.keyboard.press('r');
  await expect(clock).toHaveText('t = 0 s');
  await page.keyboard.press('ArrowRight');
  await expect(clock).toHaveText('t = 371 ns');
  await page.keyboard.press('ArrowLeft');
  await expect(clock).toHaveText('t = 0 s');

  await page.keyboard.press('g');
  await expect(button(page, 'Pin this run as a ghost')).toHaveAttribute('aria-pressed', 'true');
  await lab.type('Cells', '50');
  await lab.field('Cells').blur();
  await page.keyboard.press('Control+z');
  await expect(lab.field('Cells')).toHaveValue('100');
  await page.keyboard.press('Control+Shift+Z');
  await expect(lab.field('Cells')).toHaveValue('50');
  await page.keyboard.press('Shift+R');
  await expect(page.getByLabel('Preset')).toHaveValue('piston');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Page Down');
});

test('fields, sliders, buttons and dialogs keep their own keys', async ({ lab, page }) => {
  await lab.open(addressWith({}));
  await lab.field('Length').fill('');
  await page.keyboard.type('2 kpgs?');
  await expect(lab.field('Length')).toHaveValue('2 kpgs?');
  await page.keyboard.press('Escape');
  await lab.slider('Cells').press('ArrowRight');
  await expect(lab.field('Cells')).not.toHaveValue('100');
  await button(page, 'Keys').press('Space');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toBeVisible();
  await page.keyboard.press('k');
  await page.getByRole('checkbox', { name: 'Use single letters' }).uncheck();
  await page.keyboard.press('Escape');
  await page.keyboard.press('k');
  await expect(button(page, 'Play')).toBeVisible();
  await expect(page.locator('.clock')).toHaveText('t = 0 s');
});

test('a clicker steps through the presets whatever has the focus', async ({ lab, page }) => {
  await lab.open();
  const preset = page.getByLabel('Preset');
  await lab.slider('Cells').press('PageDown');
  await expect(preset).toHaveValue('gas');
  await lab.field('Length').press('PageDown');
  await expect(preset).toHaveValue('wave');
  await preset.press('PageUp');
  await expect(preset).toHaveValue('gas');
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await page.keyboard.press('PageUp');
  await expect(preset).toHaveValue('piston');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('in a lesson the clicker turns its steps, and Back undoes one step at a time', async ({ lab, page }) => {
  await lab.open();
  await lab.view('Lessons');
  await expect(page.getByText('Loading…')).toHaveCount(0);
  const texts = [];
  for (let step = 0; step < 3; step++) {
    texts.push(await page.getByRole('main').innerText());
    const address = page.url();
    await page.keyboard.press('PageDown');
    await expect(page).not.toHaveURL(address);
    await lab.settled();
  }
  expect(new Set(texts).size).toBe(3);
  for (const text of texts.toReversed()) {
    await page.goBack();
    await expect(page.getByRole('main')).toHaveText(text, { useInnerText: true });
  }
});

test('a presentation is full screen with the chosen controls only, and survives a reload', async ({
  lab,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await lab.open();
  await button(page, 'Present').click();
  await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(true);
  await page.keyboard.press('Space');
  await expect(button(page, 'Play')).toBeVisible();
  await button(page, 'Choose plots and controls').click();
  await page.getByRole('checkbox', { name: 'All of the heating' }).uncheck();
  await page.getByRole('checkbox', { name: 'Courant number' }).check();
  await button(page, 'Close').click();
  await page.keyboard.press('v');
  await page.reload();
  await expect(lab.figure('Probes')).toBeVisible();
  await expect(lab.figure('Temperature in space and time')).toHaveCount(0);
  await expect(page.getByRole('complementary').locator('label')).toHaveText(['Length', 'Courant number']);
  await page.keyboard.press('Escape');
  await expect(lab.field('Cells')).toBeVisible();
  expect(new URL(page.url()).search).toBe('');
});

for (const [width, height] of [
  [1366, 768],
  [1920, 1080],
]) {
  test(`a presentation fits ${width}×${height} with large type and roomy plots`, async ({ lab, page }) => {
    await page.setViewportSize({ width, height });
    await lab.open('./?present');
    for (const view of ['Explore', 'Compare']) {
      await lab.view(view);
      expect(await overflow(page.getByRole('main'))).toEqual([0, 0]);
      expect((await page.getByRole('banner').boundingBox()).height).toBeLessThan(60);
      for (const figure of await page.getByRole('figure').all())
        expect((await figure.locator('.plot-curves').boundingBox()).height).toBeGreaterThan(120);
    }
    const tick = await page
      .locator('.xtick text:visible')
      .first()
      .evaluate((text) => getComputedStyle(text).fontSize);
    expect(parseFloat(tick)).toBeGreaterThanOrEqual(18);
    await expect(page.locator('.legend:visible').first()).toHaveCSS('font-size', tick);
  });
}

test('the header is one line on a laptop, and nothing spills sideways on a phone', async ({ lab, page }) => {
  await lab.open();
  expect((await page.getByRole('banner').boundingBox()).height).toBeLessThan(50);
  await page.setViewportSize({ width: 390, height: 800 });
  await expect.poll(async () => (await overflow(page.locator('html')))[0]).toBe(0);
  for (const name of ['Share', 'Export']) {
    await button(page, 'Menu').click();
    await button(page, name).click();
    expect((await overflow(page.getByRole('dialog')))[0]).toBe(0);
    await button(page, 'Close').click();
  }
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in the dialogs, a presentation or an embedded view (${colorScheme})`, async ({
    lab,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    const scope = { onlySerious: true, onlyColours: colorScheme === 'dark' };
    await lab.open();
    for (const name of ['Share', 'Export', 'Keys']) {
      await button(page, name).click();
      await expect(page.getByRole('dialog')).toBeVisible();
      expect(await violations(page, scope)).toEqual([]);
      await button(page, 'Close').click();
    }
    for (const address of ['./?present', './?embed&controls=heat']) {
      await lab.open(address);
      expect(await violations(page, scope)).toEqual([]);
    }
  });
}

test('a ghost from another state and length keeps its own temperatures and positions', async ({
  lab,
  page,
}) => {
  const fluid = { name: 'co2', temperature: 310, density: 400 };
  await lab.open(addressWith({ fluid, length: 1e-3 }, { display: { absolute: true } }));
  await button(page, 'Pin this run as a ghost').click();
  await lab.type('Temperature', '320');
  await lab.type('Length', '2 mm');
  await lab.settled();
  const { Pinned, Splitting } = await lab.data('Temperature along the pipe');
  expect(Pinned.rows.at(-1)).toEqual([0.995, 310]);
  expect(Splitting.rows.at(-1)).toEqual([1.99, 320]);
  expect((await lab.data('Probes')).Rear.headers[1]).toMatch(/^ΔT/);
});
