import { violations } from './axe';
import { expect, test } from './lab';
import { addressWith } from './links';

/** For each step, something that its answer says and its question must not. course.test.ts does so for every lesson. */
const LESSONS = {
  'The puzzle': ['5.1 s', 'has 92 %', 'no heat reaches it', '12.5 kPa'],
  'Stability and splitting': ['blows up', '99.53 mK', 'keeps 100 %', '0.9576'],
};

const button = (page, name) => page.getByRole('button', { name, exact: true });
const answer = (page) => page.getByRole('region', { name: 'Answer' });
const place = (page) => page.getByRole('status', { name: 'Place in the lesson' });

async function start(lab, title) {
  await lab.page.getByRole('button', { name: title }).click();
  await expect(place(lab.page)).toContainText('Step 1 of');
  await lab.settled();
}

test.beforeEach(({ lab }) => lab.open(addressWith({}, { display: { view: 'lessons' } })));

for (const [title, answers] of Object.entries(LESSONS)) {
  test(`a clicker walks “${title}” to its end`, async ({ lab, page }) => {
    await start(lab, title);
    for (const [i, words] of answers.entries()) {
      await expect(place(page)).toContainText(`Step ${i + 1} of ${answers.length}`);
      await lab.settled();
      await expect(page.getByRole('main')).not.toContainText(words);
      await expect(page.getByRole('group', { name: 'Try it' }).getByRole('slider').first()).toBeVisible();
      await expect(button(page, 'Open in the full app')).toBeVisible();
      await page.keyboard.press('PageDown');
      await expect(answer(page)).toContainText(words, { timeout: 30_000 });
      await lab.settled();
      await expect(page.getByRole('figure').first()).toBeVisible();
      await expect(page.getByLabel('Preset')).not.toContainText('Custom');
      await expect(page.locator('.katex-error, main .placeholder')).toHaveCount(0);
      await page.keyboard.press('PageDown');
    }
    await expect(page.getByRole('heading', { name: 'What to take away' })).toBeVisible();
    await page.keyboard.press('PageUp');
    await expect(answer(page)).toContainText(answers.at(-1), { timeout: 30_000 });
  });
}

for (const [title, step, words] of [
  ['Toward the critical point', 3, 'critical speeding up'],
  ['Is fourth order better?', 3, 'errors cancel'],
  ['Is fourth order better?', 4, 'weakest part'],
  ['What the models leave out', 3, '13.8 K'],
]) {
  test(`step ${step} of “${title}” draws the panels that those two lessons lack`, async ({ lab, page }) => {
    await start(lab, title);
    for (let i = 1; i < 2 * step; i++) await page.keyboard.press('PageDown');
    await expect(answer(page)).toContainText(words, { timeout: 30_000 });
    await lab.settled();
    await expect(page.getByRole('figure').first()).toBeVisible();
    await expect(page.locator('.katex-error, main .placeholder')).toHaveCount(0);
  });
}

test('quick clicks each turn one page', async ({ page }) => {
  for (let i = 0; i < 12; i++) await page.keyboard.press('PageDown');
  await expect(place(page)).toHaveText('Step 2 of 4: When the echoes die');
  await expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false');
});

test('a prediction is judged, and the answer follows the controls', async ({ lab, page }) => {
  await start(lab, 'The puzzle');
  await expect(page.locator('.katex-display math')).toHaveCount(1);
  await page.getByRole('radio', { name: 'Less than a millisecond' }).check();
  await lab.type('Length', '1.3647 mm');
  await button(page, 'Show the answer').click();
  await expect(page.getByText('You predicted: Less than a millisecond')).toBeVisible();
  // Twice the length: four times 5.14 s.
  await expect(answer(page)).toContainText('21 s');
  await lab.type('Length', '20 mm');
  await expect(page.getByRole('alert')).toContainText('In this step, Length goes from');
  await expect(answer(page)).toContainText('21 s');
  await expect(page.getByRole('note')).toContainText('The tick answers the step as it was set up');
  await button(page, 'Back to the set-up').click();
  await expect(page.getByRole('note')).toBeHidden();
  await expect(answer(page)).toContainText('5.1 s');
});

test('a step opens in the full app as it was left, and Back and reload keep the edit', async ({
  lab,
  page,
}) => {
  await start(lab, 'The puzzle');
  await lab.type('Length', '1 mm');
  await lab.settled();
  await button(page, 'Open in the full app').click();
  await expect(page.getByRole('complementary', { name: 'Scenario' })).toBeVisible();
  await expect(lab.field('Length')).toHaveValue('1');
  await lab.settled();
  await page.goBack();
  await expect(place(page)).toContainText('Step 1 of');
  await expect(lab.field('Length')).toHaveValue('1');
  await page.reload();
  await expect(page.getByRole('region', { name: 'Lesson text' })).toContainText('1 mm long');
});

test('the list, a question and its answer pass axe, and fit a phone', async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  for (let i = 0; i < 3; i++) {
    await lab.settled();
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await page.keyboard.press('PageDown');
  }
});

test('the chamber’s code waits for a step in the chamber, and the course goes there and back', async ({
  lab,
  page,
}) => {
  const scripts = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  await start(lab, 'Plausible, and wrong');
  await page.getByRole('button', { name: 'Step 4:' }).click();
  await expect(place(page)).toContainText('Step 4 of');
  expect(await scripts()).not.toMatch(/apparatus|chamberScene/);
  for (let i = 0; i < 4; i++) await page.keyboard.press('PageDown');
  await expect(answer(page)).toContainText('off by 55 %');
  expect(await scripts()).toMatch(/chamberScene/);
  await expect(lab.figure('On a diagonal')).toBeVisible();
  await page.reload();
  await expect(answer(page)).toContainText('off by 55 %');
  await button(page, 'Next').click();
  await expect(place(page)).toContainText('Step 2 of 4: The longest step');
  await page.keyboard.press('Control+z');
  await expect(answer(page)).toContainText('off by 55 %');
  for (let i = 0; i < 3; i++) await page.keyboard.press('PageUp');
  await expect(answer(page)).toContainText('model error', { timeout: 30_000 });
  await expect(page.locator('main .placeholder')).toHaveCount(0);
});

test('a step in the chamber keeps its slider for the answer, prints, and opens in the full app', async ({
  lab,
  page,
}) => {
  await start(lab, 'Sound at a wall');
  await lab.type('Gap', '60 µm');
  await page.keyboard.press('Escape');
  await button(page, 'Show the answer').click();
  await expect(answer(page)).toContainText('Rott’s theory');
  await expect(lab.field('Gap')).toHaveValue('60');
  await page.getByRole('button', { name: 'Step 4:' }).click();
  await button(page, 'Show the answer').click();
  await expect(answer(page)).toContainText('anticlockwise');
  await lab.type('From the wall', '50 µm');
  await expect(answer(page)).toContainText('closed to a line');
  await lab.settled();
  expect(await violations(page)).toEqual([]);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(lab.figure('Pressure against volume')).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await button(page, 'Open in the full app').click();
  await expect(page.getByRole('slider', { name: 'Probe 2' })).toBeVisible();
});

test('a layer stays still past Rayleigh’s limit, and then turns over', async ({ lab, page }) => {
  await start(lab, 'Why they went to space');
  await page.getByRole('button', { name: 'Step 3:' }).click();
  await page.keyboard.press('PageDown');
  await expect(answer(page)).toContainText('nothing moves');
  for (let i = 0; i < 2; i++) await page.keyboard.press('PageDown');
  await expect(answer(page)).toContainText('turns over');
  await expect(lab.figure('Heat from each wall')).toBeVisible();
});

test('a link that brings a pipe to a step in the chamber offers the way back', async ({ lab, page }) => {
  await lab.open(addressWith({}, { display: { view: 'lessons', page: 'rings/1/answer' } }));
  await button(page, 'Back to the set-up').click();
  await expect(answer(page)).toContainText('off by 55 %');
});
