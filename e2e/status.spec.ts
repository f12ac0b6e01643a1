import { expect, test } from './lab';
import { addressWith, button, saved } from './links';

/** A centimetre of CO₂ behind a stepped wall, whose layer a hundred cells cannot hold. */
const COARSE = {
  title: 'A wall step',
  fluid: { name: 'co2', temperature: 304.23, density: 467.6 },
  length: 0.01,
  duration: 0.1,
  front: { kind: 'temperature', rise: 0.005, riseTime: 1e-3 },
  grid: { cells: 100, courant: 0.5 },
  methods: ['boukari'],
};

const plotBoxes = (page) =>
  page.getByRole('figure').evaluateAll((figures) =>
    figures.map((figure) => {
      const { x, y, width, height } = figure.getBoundingClientRect();
      const scrolled = scrollY + figure.closest('main').scrollTop;
      return [x, y + scrolled, width, height].map(Math.round).join();
    }),
  );

test('a wrong curve gets a warning, whose fix is one step to undo', async ({ lab, page }) => {
  await lab.open(addressWith(COARSE));
  await expect(lab.warning).toContainText(/\d+ %/);
  const warning = await lab.warning.innerText();
  await button(page, 'Use Exact').click();
  await expect(page.getByRole('combobox', { name: 'Method' })).toHaveValue('exact');
  await expect(lab.verdict).toContainText(/exact solution/);
  await page.keyboard.press('Control+z');
  await expect(lab.warning).toHaveText(warning);

  await lab.view('Compare');
  await page.getByRole('checkbox', { name: 'Splitting' }).click();
  await expect(lab.verdict).toContainText(/Boukari [\d.]+ % · Splitting [\d.]+ %/);
});

test('an enlarged plot keeps its warning, and the fix works there', async ({ lab, page }) => {
  await lab.open(addressWith(COARSE));
  await button(lab.figure('Probes'), 'Enlarge').press('Enter');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('status', { name: 'Warning' })).toContainText(/\d+ %/);
  await button(dialog, 'Use Exact').click();
  await expect(dialog.getByRole('status', { name: 'Verdict' })).toContainText(/exact solution/);
});

test('a verdict goes with the first edit that could change it, and outlasts the others', async ({
  lab,
  page,
}) => {
  await lab.open();
  await expect(lab.verdict).toContainText(/within .* The real fluid differs by/);
  await lab.verdict.evaluate((line) => {
    window.texts = [];
    const changes = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => window.texts.push(line.textContent)).observe(line, changes);
  });
  const texts = () => page.evaluate(() => window.texts);
  await page.getByRole('radio', { name: 'Pressure' }).check();
  await lab.slider('Probe 2').press('ArrowLeft');
  await lab.settled();
  expect(await texts()).toEqual([]);
  await lab.type('Cells', '20');
  await expect.poll(async () => (await texts()).length).toBeGreaterThan(1);
  expect((await texts())[0]).toMatch(/^Checking/);
});

for (const [where, query, view, viewport] of [
  ['Explore', '', 'explore'],
  ['Compare', '', 'compare'],
  ['a presentation', '?present&controls=courant', 'explore'],
  ['an embedded view', '?embed&controls=courant', 'explore', { width: 960, height: 640 }],
  ['a phone', '', 'explore', { width: 390, height: 664 }],
]) {
  test(`no verdict, warning, failure or refusal moves a plot in ${where}`, async ({ lab, page }) => {
    if (viewport) await page.setViewportSize(viewport);
    const display = { view, field: 'pressure' };
    await lab.open(addressWith({ methods: ['splitting', 'boukari'] }, { display }).replace('#', `${query}#`));
    if (where === 'a phone') await page.getByRole('button', { name: 'Settings' }).click();
    const boxes = await plotBoxes(page);
    expect(boxes.length).toBeGreaterThan(1);
    await expect(lab.verdict).toContainText('real fluid');
    expect(await plotBoxes(page)).toEqual(boxes);

    await lab.type('Courant number', '1.2');
    await expect(lab.warning).toContainText('unstable');
    await expect(await lab.details()).toContainText('Splitting stopped');
    expect(await plotBoxes(page)).toEqual(boxes);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();

    await lab.type('Courant number', '-1');
    await expect(page.getByRole('alert')).toBeVisible();
    expect(await plotBoxes(page)).toEqual(boxes);
  });
}

test('a lesson keeps the result back until the answer', async ({ lab, page }) => {
  await lab.open();
  await lab.view('Lessons');
  await page.getByRole('button', { name: /The puzzle/ }).click();
  await expect(page.getByRole('status', { name: 'What happened' })).toContainText('Predict first');
  await expect(lab.verdict).toBeEmpty();
  await button(page, 'Show the answer').click();
  await expect(lab.verdict).toContainText('%');
});

test('pictures and tables wait for the verdict and carry it, and the scenario file does not', async ({
  lab,
  page,
}) => {
  await lab.open(addressWith(COARSE));
  const svg = await saved(button(lab.figure('Probes'), 'Save as SVG'));
  const [figure] = (await lab.warning.innerText()).match(/\d+ %/);
  expect(svg.bytes.toString()).toMatch(new RegExp(`<text[^>]*>Boukari: [^<]*${figure}`));
  await button(page, 'Export').click();
  for (const name of ['Probes', 'Profile']) {
    const [comment, header] = (await saved(button(page, `Save CSV: ${name}`))).bytes.toString().split('\n');
    expect(comment).toMatch(new RegExp(`^\uFEFF# A wall step: Boukari.*${figure}`));
    expect(header).toMatch(/^time \(s\),/);
  }
  expect((await saved(button(page, 'Save JSON: Scenario'))).bytes.toString()).not.toContain('%');
});
