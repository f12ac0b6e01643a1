import { readFile } from '../src/io/read/readFile';
import { expect, Lab, test } from './lab';
import { addressWith, button, saved, shared } from './links';

const currentView = (page) => page.getByRole('navigation', { name: 'Views' }).locator('[aria-current]');

test('a link brings the scenario, view, field, units, zoom and moment to another browser', async ({
  lab,
  page,
  browser,
}) => {
  await lab.open();
  await lab.preset('gas');
  await lab.type('Cells', '64');
  await lab.view('Compare');
  await page.getByRole('radio', { name: 'Pressure' }).check();
  await page.getByRole('radio', { name: 'Paper’s units' }).check();
  await lab.slider('Time').fill('400');
  await button(lab.figure('Splitting'), 'Zoom in').press('Enter');
  await lab.settled();
  const link = await shared(page);
  expect(link.length).toBeLessThan(300);
  await expect(page).toHaveURL(link);

  const other = new Lab(await browser.newPage({ serviceWorkers: 'block' }));
  await other.page.emulateMedia({ reducedMotion: 'no-preference' });
  await other.open(link);
  await expect(other.field('Cells')).toHaveValue('64');
  await expect(currentView(other.page)).toHaveText('Compare');
  await expect(other.page.getByRole('radio', { name: 'Pressure' })).toBeChecked();
  await expect(button(other.page, 'Play')).toBeVisible();
  await expect(button(other.page, 'Undo')).toBeDisabled();
  await expect(other.page.locator('.clock')).toHaveText(await page.locator('.clock').innerText());
  expect(await other.data('Rear')).toEqual(await lab.data('Rear'));
  await button(other.page, 'Reset').click();
  await expect(other.page.getByLabel('Preset')).toHaveValue('gas');
  await other.page.close();
});

test('the first run is the link’s, and the default is never computed', async ({ lab, page }) => {
  await page.addInitScript(() => {
    window.titles = new Set();
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      const scenario = message.argumentList?.[2]?.value?.scenario;
      if (scenario) window.titles.add(scenario.title);
      post.call(this, message, ...rest);
    };
  });
  await lab.open(addressWith({ title: 'Mine', fluid: { name: 'co2', temperature: 310, density: 400 } }));
  expect(await page.evaluate(() => [...window.titles])).toEqual(['Mine']);
});

test('Back and Forward walk through views, each with its last edit', async ({ lab, page }) => {
  await lab.open();
  await lab.view('Compare');
  await lab.type('Cells', '80');
  await page.goBack();
  await expect(currentView(page)).toHaveText('Explore');
  await expect(lab.field('Cells')).toHaveValue('100');
  await page.goForward();
  await expect(lab.field('Cells')).toHaveValue('80');
});

test('a slow reload keeps an edit that reaches the address only once the reload is under way', async ({
  lab,
  page,
  baseURL,
}) => {
  await lab.open();
  await page.route(baseURL, async (route) => {
    await new Promise((done) => setTimeout(done, 1500));
    await route.continue();
  });
  await lab.field('Cells').fill('72');
  await page.evaluate(() =>
    addEventListener('keydown', () => setTimeout(() => location.reload(), 100), { capture: true }),
  );
  await Promise.all([page.waitForEvent('load'), lab.field('Cells').press('Enter')]);
  await expect(lab.field('Cells')).toHaveValue('72');
});

test('a ghost comes back after a reload, as the run that was pinned', async ({ lab, page }) => {
  await lab.open(addressWith({}));
  const pin = button(page, 'Pin this run as a ghost');
  await pin.click();
  await lab.type('Heat', '60');
  await lab.settled();
  const before = await lab.data('Probes');
  await page.reload();
  await expect(pin).toHaveAttribute('aria-pressed', 'true');
  await lab.settled();
  expect(await lab.data('Probes')).toEqual(before);
});

test('another tab lists the work of this one, and Undo leaves it again', async ({ lab, page, context }) => {
  await lab.open();
  const tab = new Lab(await context.newPage());
  await tab.open('./#v1.cut');
  await expect(tab.page.getByRole('alert')).toContainText('damaged or cut short');
  await lab.type('Cells', '48');
  const presets = tab.page.getByLabel('Preset');
  await presets.selectOption(await presets.locator('[label="Your last work"] option').getAttribute('value'));
  await expect(tab.field('Cells')).toHaveValue('48');
  await button(tab.page, 'Undo').click();
  await expect(tab.field('Cells')).toHaveValue('100');
  await expect(page.getByLabel('Preset')).toContainText('Custom');
});

test('data too large for a link survives a reload, and Share offers it as files', async ({
  lab,
  page,
  browser,
}) => {
  const times = Array.from({ length: 2000 }, (_, i) => i * 1e-7);
  const front = { kind: 'table', times, flux: times.map((_, i) => 1e4 * Math.sin(i / 700) ** 2) };
  const values = times.map((_, i) => 0.01 * Math.sin(i / 900));
  const series = [{ name: 'dT', quantity: 'temperature', absolute: false, values, probe: 1 }];
  await lab.open(addressWith({ front }, { measurement: { name: 'rig.csv', times, series } }));
  await lab.view('Compare');
  expect(page.url().length).toBeLessThan(300);
  await page.reload();
  await lab.settled();
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  expect(readFile((await saved(button(page, 'Save the scenario'))).bytes).contents.scenario.front).toEqual(
    front,
  );
  const { contents } = readFile((await saved(button(page, 'Save the measurement'))).bytes);
  expect(contents).toMatchObject({ times, series: [{ absolute: false, values, probe: 1 }] });

  const other = new Lab(await browser.newPage({ serviceWorkers: 'block' }));
  await other.open(page.url());
  await expect(other.page.getByRole('alert')).toContainText('ask for the scenario file');
  await other.page.close();
});

test('the embed code shows the view and its chosen controls inside another page', async ({
  lab,
  page,
  baseURL,
}) => {
  const title = '"><a href="x">=1+1</a>';
  await lab.open(addressWith({ title }));
  await button(page, 'Share').click();
  await page.getByText('What the embedded view shows').click();
  await page.getByRole('checkbox', { name: 'Cells' }).check();
  const body = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  await page.route('**/course.html', (route) =>
    route.fulfill({
      body: `<link rel="icon" href="data:,">${body}`,
      contentType: 'text/html; charset=utf-8',
    }),
  );
  await page.goto(`${baseURL}course.html`);
  await expect(page.locator('body > *')).toHaveCount(1);
  await expect(page.locator('iframe')).toHaveAttribute('title', `Piston Lab: ${title}`);

  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('heading', { level: 1 })).toHaveText(title);
  await expect(frame.getByRole('figure')).toHaveCount(2);
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await expect(frame.getByRole('textbox')).toHaveCount(1);
  expect(await frame.getByRole('main').evaluate((main) => main.scrollHeight - main.clientHeight)).toBe(0);
  await frame.getByRole('textbox', { name: 'Cells' }).fill('40');
  await frame.getByRole('textbox', { name: 'Cells' }).press('Enter');
  const [full] = await Promise.all([page.waitForEvent('popup'), frame.getByRole('link').click()]);
  await expect(new Lab(full).field('Cells')).toHaveValue('40');
  await expect(currentView(full)).toHaveText('Explore');
});
