import { expect, test } from './lab';

/** Presses a slider's thumb, and gives the way to move it by so many pixels from there. */
async function grab(lab, name) {
  const slider = lab.slider(name);
  const { x, y, width, height } = await slider.boundingBox();
  const share = await slider.evaluate(({ value, max }) => value / max);
  const [across, down] = [x + 8 + share * (width - 16), y + height / 2];
  await lab.page.mouse.move(across, down);
  await lab.page.mouse.down();
  return async (pixels) => {
    await lab.page.mouse.move(across + pixels, down);
    // Axes that have had to move count as busy until the slider is let go.
    await lab.page.waitForTimeout(150);
    await expect(lab.page.getByRole('main')).toHaveAttribute('aria-busy', 'false');
  };
}

const pictures = (page) =>
  page.locator('figure canvas').evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));

test('the axes hold still while the heat is dragged, and are fitted again on release', async ({
  lab,
  page,
}) => {
  await lab.open();
  const ticks = () => lab.figure('Probes').locator('.ytick text').allTextContents();
  const [before, drawn] = [await ticks(), await pictures(page)];
  const moveBy = await grab(lab, 'Heat');
  await moveBy(-20);
  expect(await ticks()).toEqual(before);
  expect(await pictures(page)).not.toEqual(drawn);
  await page.mouse.up();
  await expect.poll(ticks).not.toEqual(before);
});

for (const view of ['Explore', 'Compare'])
  test(`a drag in ${view} reuses memory, and leaves the ghost and the plots as a reload draws them`, async ({
    lab,
    page,
  }) => {
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      window.reused = 0;
      Worker.prototype.postMessage = function (message, transfer) {
        window.reused += transfer?.length ?? 0;
        postMessage.call(this, message, transfer);
      };
    });
    await lab.open();
    await lab.preset('wave');
    await lab.view(view);
    await page.getByRole('button', { name: 'Pin this run as a ghost' }).click();
    const moveBy = await grab(lab, 'Pulse duration');
    for (const pixels of [4, 8, 12, 16, 20]) await moveBy(pixels);
    await page.mouse.up();
    await lab.settled();
    expect(await page.evaluate(() => window.reused)).toBeGreaterThan(0);
    const dragged = await pictures(page);

    await page.reload();
    await lab.settled();
    await expect
      .poll(async () => (await pictures(page)).map((own, i) => own === dragged[i]))
      .toEqual(dragged.map(() => true));
  });
