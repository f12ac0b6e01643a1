import { expect, test } from './lab';

const summary = (page) => page.getByRole('status', { name: 'What happened' });

/** A temperature wall on the largest grid cannot be leapt, so this run would take years. */
async function startEndlessRun(lab, page) {
  await lab.type('Courant number', '0.5');
  await page.getByRole('combobox', { name: 'Rear wall' }).selectOption('temperature');
  await lab.type('Cells', '20,000');
  await lab.type('Duration', '926 s');
  await expect(page.getByText(/over a year left/)).toBeVisible();
}

test('the largest run shows the time left, leaves the page responsive, and cancels', async ({
  lab,
  page,
}) => {
  await lab.open();
  await startEndlessRun(lab, page);
  await expect(page.getByRole('progressbar', { name: 'Computing' })).toBeVisible();
  await page.getByRole('radio', { name: 'Pressure' }).check();
  await expect(lab.figure('Pressure in space and time')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText(/^Cancelled\./)).toBeVisible();

  await lab.workersRest();
  await lab.preset('piston');
  await expect(summary(page)).toContainText('92 %');
});

test('the largest grid leaps through the longest run', async ({ lab, page }) => {
  await lab.open();
  await lab.type('Courant number', '0.5');
  await lab.type('Cells', '20,000');
  await lab.type('Duration', '926 s');
  await expect(summary(page)).toContainText(/92 % of its final warming \(108 mK\)/, { timeout: 100_000 });
  await lab.type('Duration', '927 s');
  await expect(page.getByRole('alert')).toContainText('the limit is 1e13 steps');
});

for (const [how, die] of Object.entries({
  crashes: () =>
    void setTimeout(() => {
      throw new Error('staged crash');
    }),
  'ends silently': () => void setTimeout(() => self.close()),
})) {
  test(`a worker that ${how} in mid-run is replaced, with the scenario intact`, async ({ page }) => {
    await page.goto('./');
    await expect(summary(page)).toContainText('92 %');
    const type = async (name, text) => {
      await page.getByRole('textbox', { name, exact: true }).fill(text);
      await page.keyboard.press('Enter');
    };
    await type('Heat', '60');
    await page.getByRole('combobox', { name: 'Method' }).selectOption('rk4');
    await type('Cells', '1500');
    await expect(summary(page)).toContainText('Computed up to');
    const victims = page.workers();
    await Promise.all(victims.map((worker) => worker.evaluate(die)));
    await expect(summary(page)).toContainText('92 % of its final warming (216 mK)', { timeout: 60_000 });
    expect(page.workers().some((worker) => !victims.includes(worker))).toBe(true);
  });
}

test('a hidden tab draws nothing, and shows the newest result on its return', async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await lab.open();
  const setHidden = (hidden) =>
    page.evaluate((hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);
  const pictures = () =>
    page.evaluate(() => [...document.querySelectorAll('canvas')].map((canvas) => canvas.toDataURL()));
  await setHidden(true);
  const [before, time] = [await pictures(), await page.getByText(/^t = /).innerText()];
  await lab.type('Pulse duration', '100');
  await expect(summary(page)).toContainText('after 100 µs');
  expect(await pictures()).toEqual(before);
  await expect(page.getByText(/^t = /)).toHaveText(time);
  await setHidden(false);
  expect((await pictures())[1]).not.toEqual(before[1]);
  await expect(page.getByText(/^t = /)).not.toHaveText(time);
});

test('the canvases stay on their axes through resizing, browser zoom and dense screens', async ({
  lab,
  page,
  context,
}) => {
  await lab.open();
  const screen = await context.newCDPSession(page);
  for (const [width, height, deviceScaleFactor] of [
    [1366, 768, 1],
    [1093, 614, 1.25],
    [1920, 1080, 2],
    [390, 800, 3],
  ]) {
    await screen.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor,
      mobile: false,
    });
    const worstGap = () =>
      page.evaluate(() => {
        const gaps = [...document.querySelectorAll('figure')].flatMap((figure) => {
          const canvas = figure.querySelector('.plot-curves');
          const [ours, body] = [canvas, figure.querySelector('.figure-body')].map((element) =>
            element.getBoundingClientRect(),
          );
          const [x, y, svg] = ['.xlines-above', '.ylines-above', '.main-svg'].map((name) =>
            figure.querySelector(name).getBoundingClientRect(),
          );
          // A canvas with nothing on it is hidden, and keeps its old pixels.
          const isShown = canvas.checkVisibility({ opacityProperty: true });
          const sharpness = isShown ? canvas.width - ours.width * devicePixelRatio : 0;
          return [
            ours.left - y.left,
            ours.right - x.right,
            ours.top - y.top,
            ours.bottom - x.top,
            svg.width - body.width,
            sharpness,
          ];
        });
        return innerWidth + Math.max(...gaps.map(Math.abs)) / 1000;
      });
    await expect
      .poll(async () => Math.abs((await worstGap()) - width) * 1000, { message: `${width} px` })
      .toBeLessThanOrEqual(1);
  }
});
