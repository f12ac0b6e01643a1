import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { Lab } from './lab';
import { button } from './links';

/** Opens the app, and does something while some of its files cannot be fetched. */
async function failOnce(page, files, action) {
  const lab = new Lab(page);
  await lab.open();
  await lab.type('Heat', '20');
  await lab.settled();
  await page.route(files, (route) => route.abort());
  await action(lab);
  await expect(page.getByRole('alert')).toContainText('did not arrive');
  return lab;
}

async function tryAgain(page) {
  await page.unrouteAll();
  await button(page, 'Try again').click();
}

test('“Try again” brings a view that failed to load, and keeps the page while there is no connection', async ({
  page,
}) => {
  const lab = await failOnce(page, '**/*', (lab) => lab.view('Compare'));
  await Promise.all([
    page.waitForEvent('requestfailed', (request) => request.resourceType() === 'fetch'),
    button(page, 'Try again').click(),
  ]);
  await expect(page.getByRole('alert')).toContainText('did not arrive');
  await tryAgain(page);
  await expect(lab.figure('Rear')).toBeVisible();
  await expect(lab.field('Heat')).toHaveValue('20');
});

test('“Try again” brings a dialog that failed to load', async ({ page }) => {
  const lab = await failOnce(page, '**/*', () => button(page, 'Share').click());
  await expect(page.getByRole('dialog', { name: 'Something went wrong' })).toBeVisible();
  await tryAgain(page);
  await expect(lab.field('Link')).toHaveValue(/#v1\./);
});

test('“Try again” brings a stylesheet that failed to load', async ({ page }) => {
  await failOnce(page, '**/LessonsView-*.css', (lab) => lab.view('Lessons'));
  await tryAgain(page);
  await page.getByRole('button', { name: 'The puzzle' }).click();
  await expect(page.locator('.katex').first()).toHaveCSS('font-family', /KaTeX_Main/);
});

test('“Try again” reloads the page, work and all, for a script that a new release has removed', async ({
  page,
}) => {
  const lab = await failOnce(page, '**/CompareView-*.js', (lab) => lab.view('Compare'));
  await page.route(
    (url) => url.pathname === '/',
    async (route) => {
      if (route.request().isNavigationRequest()) await page.unroute('**/CompareView-*.js');
      await route.continue();
    },
  );
  await button(page, 'Try again').click();
  await expect(lab.figure('Rear')).toBeVisible();
  await expect(lab.field('Heat')).toHaveValue('20');
});

/** Where the plots and their axes' texts are. */
function places(page) {
  return page.locator('.plot canvas, .plot-axes text').evaluateAll((all) =>
    all.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { name: element.textContent, box: [x, y, width, height] };
    }),
  );
}

test('the first picture needs only the scripts that the page names, and stays put when Plotly comes', async ({
  page,
}) => {
  const named = readFileSync('dist/app/index.html', 'utf8');
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/assets/*.js', async (route) => {
    if (!named.includes(route.request().url().split('/').pop())) await released;
    await route.continue();
  });
  await page.goto('./');
  await expect(page.getByRole('img', { name: /^The pipe/ })).toBeVisible();
  await expect(page.getByLabel('What happened')).toContainText(/\d/);
  await expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false');
  // The labels go from 160 to 300: as many digits, but wider ones.
  await page.getByRole('textbox', { name: 'Heat', exact: true }).fill('54');
  await page.keyboard.press('Enter');
  await expect(page.locator('.plot-axes text', { hasText: /^300$/ }).first()).toBeVisible();
  await expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false');
  await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
  await expect(page.locator('.js-plotly-plot')).toHaveCount(0);
  const before = await places(page);

  release();
  await new Lab(page).settled();
  await expect(page.locator('.js-plotly-plot')).toHaveCount(await page.getByRole('figure').count());
  const after = await places(page);
  expect(after).toHaveLength(before.length);
  const stayed = ({ name, box }) =>
    after.some((now) => now.name === name && now.box.every((value, i) => Math.abs(value - box[i]) <= 1));
  expect(before.filter((place) => !stayed(place))).toEqual([]);
});

test('the page never says that it is ready while a figure is blank, however late the next frame comes', async ({
  page,
}) => {
  await page.addInitScript(() => {
    // Sizes are reported with a frame. Here none comes in time.
    ResizeObserver.prototype.observe = () => {};
    window.blank = new Set();
    new MutationObserver(() => {
      if (document.querySelector('[aria-busy=true]')) return;
      for (const figure of document.querySelectorAll('figure'))
        if (figure.checkVisibility() && !figure.querySelector('.xlines-above'))
          window.blank.add(figure.ariaLabel);
    }).observe(document, { subtree: true, childList: true, attributes: true });
  });
  const lab = new Lab(page);
  await lab.open();
  for (const view of ['Compare', 'Numerics', 'Fluid', 'Explore']) {
    await lab.view(view);
    await expect(page.getByRole('figure').first()).toBeVisible();
    expect(await page.evaluate(() => [...window.blank]), view).toEqual([]);
  }
});

test('without Plotly the plots work, and “Try again” brings it', async ({ page }) => {
  const lab = new Lab(page);
  await page.route('**/PlotlyAxes-*.js', (route) => route.abort());
  await lab.open();
  await lab.type('Heat', '20');
  await lab.settled();
  await expect(page.getByRole('alert')).toContainText('did not arrive');
  await expect(page.locator('.plot-axes text').first()).toBeVisible();
  await tryAgain(page);
  await expect(page.locator('.js-plotly-plot').first()).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(lab.field('Heat')).toHaveValue('20');
});

test('a frame whose sandbox stops the app says what to allow', async ({ page, baseURL }) => {
  const sandboxes = ['', 'allow-scripts', 'allow-scripts allow-same-origin'];
  const body = sandboxes
    .map((sandbox) => `<iframe src="./?embed" width="900" sandbox="${sandbox}"></iframe>`)
    .join('');
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${baseURL}course.html`);
  const frame = (i) => page.locator('iframe').nth(i).contentFrame();
  await expect(frame(0).locator('noscript')).toBeVisible();
  await expect(frame(1).getByRole('status')).toContainText('adding allow-same-origin');
  await expect(frame(2).getByRole('status', { name: 'Verdict' })).toContainText('of the exact solution');
});
