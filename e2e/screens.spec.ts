import { violations } from './axe';
import { expect, test } from './lab';
import { button } from './links';

const HEATMAP = 'Temperature in space and time';
const sentence = (page) => page.getByRole('status', { name: 'What happened' });

/** All of it is within the window, and nothing lies over it. */
async function expectInView(locator) {
  await expect(locator).toBeInViewport({ ratio: 0.99 });
  const isUncovered = await locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [top + 3, bottom - 3].every((y) =>
      element.contains(document.elementFromPoint((left + right) / 2, y)),
    );
  });
  expect(isUncovered).toBe(true);
}

/** Drags a slider a little to the left, and expects the plot to follow where it stands. */
async function expectToFollow(lab, name, plot) {
  const [box, before] = [await plot.boundingBox(), await plot.screenshot()];
  await expect(lab.slider(name)).toBeInViewport({ ratio: 0.99 });
  const { x, y, width, height } = await lab.slider(name).boundingBox();
  await lab.page.touchscreen.tap(x + 0.4 * width, y + height / 2);
  await lab.settled();
  expect(await plot.boundingBox()).toEqual(box);
  await expectInView(plot);
  expect((await plot.screenshot()).equals(before)).toBe(false);
}

test.describe('by touch', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  for (const [width, height] of [
    [390, 664],
    [664, 390],
    [844, 390],
    [820, 1180],
  ]) {
    test(`${width}×${height} shows the pipe, the sentence and a whole plot, also under a slider`, async ({
      lab,
      page,
    }) => {
      await page.setViewportSize({ width, height });
      await lab.open();
      for (const part of [page.locator('.pipe-bore'), sentence(page), lab.figure(HEATMAP)])
        await expectInView(part);
      if (height > width) await expectToFollow(lab, 'Length', lab.figure(HEATMAP));
      await button(page, 'Settings').tap();
      await lab.settled();
      await lab
        .slider('Heat')
        .evaluate((slider) =>
          slider.closest('.quantity').scrollIntoView({ block: 'center', container: 'nearest' }),
        );
      await expectToFollow(lab, 'Heat', lab.figure(HEATMAP));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  }

  test('Compare begins with two profiles, and the menus hold the rest without moving them', async ({
    lab,
    page,
  }) => {
    await lab.open();
    await lab.view('Compare');
    for (const title of ['Splitting now', 'RK4 now']) await expectInView(lab.figure(title));
    const box = await lab.figure('Splitting now').boundingBox();
    await button(page, 'Display options').tap();
    await page.getByRole('radio', { name: 'Pressure' }).check();
    await page.getByRole('checkbox', { name: 'Exact' }).check();
    await lab.settled();
    expect(await lab.figure('Splitting now').boundingBox()).toEqual(box);
    expect(await violations(page, { onlySerious: true })).toEqual([]);

    await button(page, 'Menu').tap();
    await expect(page.getByRole('radio', { name: 'Pressure' })).toBeHidden();
    await button(page, 'About').tap();
    await button(page, 'Close').tap();
    await expect(button(page, 'Menu')).toBeFocused();
    await button(page, 'Menu').tap();
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Open a file').tap(),
    ]);
    await chooser.setFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('t,q\n0,0\n1,1\n') });
    await expect(page.getByRole('dialog')).toBeVisible();
  });
});

/** Texts that their own box cuts off, and controls that reach beyond the window. */
const clipped = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('p, button, label, h2, dd, .figure-title, .clock')]
      .filter(
        (one) =>
          one.clientWidth > 1 &&
          one.checkVisibility({ visibilityProperty: true }) &&
          !one.closest('table, .visually-hidden'),
      )
      .filter(
        (one) =>
          one.scrollWidth > one.clientWidth + 1 ||
          (getComputedStyle(one).overflowY === 'hidden' && one.scrollHeight > one.clientHeight + 2) ||
          one.getBoundingClientRect().right > document.documentElement.clientWidth + 1,
      )
      .map((one) => one.textContent || one.ariaLabel),
  );

for (const size of [20, 24]) {
  test(`a browser font of ${size} px enlarges all text, and clips none`, async ({ lab, page }) => {
    const browser = await page.context().newCDPSession(page);
    await browser.send('Page.setFontSizes', { fontSizes: { standard: size } });
    await lab.open();
    const fontOf = (selector) =>
      page
        .locator(selector)
        .first()
        .evaluate((one) => parseFloat(getComputedStyle(one).fontSize));
    expect(await fontOf('html')).toBe((14 * size) / 16);
    for (const selector of ['.xtick text', '.legend', '.colour-bar'])
      expect(await fontOf(selector)).toBe((12 * size) / 16);
    for (const view of ['Explore', 'Compare', 'Numerics', 'Fluid', 'Paper', 'Lessons']) {
      await lab.view(view);
      for (const viewport of [
        { width: 390, height: 664 },
        { width: 1366, height: 768 },
      ]) {
        await page.setViewportSize(viewport);
        await lab.settled();
        expect.soft(await clipped(page), `${view} at ${viewport.width}`).toEqual([]);
      }
    }
  });
}

test('a dark phone prints a light handout, with its plots redrawn for the paper', async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await lab.open();
  await expect(lab.verdict).toContainText('real fluid');
  const box = await lab.figure(HEATMAP).boundingBox();
  // This listener runs after the app's own, so it sees what the printer is given.
  await page.evaluate(() => {
    let clearings = 0;
    const { clearRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.clearRect = function (...area) {
      if (document.querySelector('.printing')) clearings++;
      clearRect.apply(this, area);
    };
    addEventListener('beforeprint', () => {
      const all = (selector) =>
        [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
      window.printed = {
        text: document.body.innerText,
        controls: all('button, input, select').length,
        paper: getComputedStyle(all('.figure')[0]).backgroundColor,
        ink: all('.xtitle')[0].style.fill,
        misfits: all('.figure-body').filter(
          (body) => Math.abs(body.querySelector('.main-svg').clientWidth - body.clientWidth) > 1,
        ).length,
        splittable: all('.figure').filter((one) => getComputedStyle(one).breakInside !== 'avoid').length,
        clearings,
      };
    });
  });
  const pdf = (await page.pdf({ format: 'A4' })).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
  const { text, ...printed } = await page.evaluate(() => window.printed);
  // Chromium prints a cleared canvas as white, over the heatmap.
  expect(printed).toEqual({
    controls: 0,
    paper: 'rgb(255, 255, 255)',
    ink: 'rgb(27, 34, 48)',
    misfits: 0,
    splittable: 0,
    clearings: 0,
  });
  for (const words of ['Piston effect in supercritical CO₂', '100 cells', 'The far wall', 'real fluid'])
    expect(text).toContain(words);
  await expect.poll(() => lab.figure(HEATMAP).boundingBox()).toEqual(box);
});
