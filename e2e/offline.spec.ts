import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { test as base, expect } from '@playwright/test';
import { Lab } from './lab';
import { button, saved, shared } from './links';

const PATH = '/courses/physics/piston/';

/** A static host with the app under a sub-path, which can be switched off or given a new release. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const serve = sirv('dist/app', { dev: true });
    const host = { requests: [], isUpdated: false, stop: () => server.close().closeAllConnections() };
    const server = createServer((request, response) => {
      host.requests.push(request.url);
      if (!request.url.startsWith(PATH)) return response.writeHead(404).end();
      request.url = request.url.slice(PATH.length - 1);
      const [file] = /^\/(sw\.js|index\.html)/.exec(request.url) ?? [];
      if (!host.isUpdated || !file) return serve(request, response);
      const text = readFileSync(`dist/app${file}`, 'utf8')
        .replace('<body', '<body data-release="next"')
        .replace(/(url:"index.html",revision:")/, '$1next');
      response
        .writeHead(200, { 'Content-Type': file === '/sw.js' ? 'text/javascript' : 'text/html' })
        .end(text);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.address = `http://127.0.0.1:${server.address().port}${PATH}`;
    await use(host);
    host.stop();
  },
});
test.use({ serviceWorkers: 'allow' });

async function expectStatus(page, text) {
  await button(page, 'About').click();
  await expect(page.getByRole('dialog')).toContainText(text);
  await button(page, 'Close').click();
}

async function visit(page, host) {
  const lab = new Lab(page);
  await lab.open(host.address);
  await expectStatus(page, 'Ready to work offline');
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return lab;
}

test('after one visit to a sub-path, everything works with the host gone', async ({ page, host }) => {
  const lab = await visit(page, host);
  expect(host.requests.filter((path) => !path.startsWith(PATH))).toEqual([]);
  host.stop();
  const failures = [];
  // A reload aborts whatever is still loading.
  page.on(
    'requestfailed',
    (request) => request.failure().errorText === 'net::ERR_ABORTED' || failures.push(request.url()),
  );
  page.on('pageerror', (error) => failures.push(error.message));

  await lab.preset('nonlinear');
  await expect(lab.figure('Nonlinear')).toContainText('cost');
  await page.reload();
  await lab.settled();
  await expect(lab.figure('Nonlinear')).toBeVisible();
  expect(await shared(page)).toContain(`${host.address}#v1.`);
  await button(page, 'Export').click();
  expect((await saved(button(page, 'Save CSV: Profile'))).bytes.toString()).toContain('ΔT (K)');
  await button(page, 'Close').click();
  const figure = await saved(button(lab.figure('Nonlinear'), 'Save as interactive page'));
  expect(figure.bytes.toString()).toContain('plotly.js (cartesian');
  await lab.preset('piston');
  for (const view of ['Numerics', 'Fluid', 'Paper', 'Lessons']) {
    await lab.view(view);
    await expect(page.getByText('Loading…')).toHaveCount(0);
  }
  await button(page, 'About').click();
  const [licences] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: 'their own licences' }).click(),
  ]);
  const workbox = readFileSync('dist/app/sw.js', 'utf8').match(/(?<=workbox:)[a-z-]+/g);
  for (const name of [
    'mediabunny',
    'fft.js',
    '@fontsource-variable/inter',
    ...workbox.map((part) => `workbox-${part}`),
  ])
    await expect(licences.getByRole('heading', { name })).toBeVisible();
  await licences.close();
  await lab.open(`${host.address}?present&controls=heat`);
  await expect(button(page, 'Stop presenting')).toBeVisible();
  await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
  expect(failures).toEqual([]);
});

test('a new release waits until every page of the old one is closed', async ({ page, context, host }) => {
  await visit(page, host);
  await page.evaluate(() => (window.isSamePage = true));
  host.isUpdated = true;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expectStatus(page, 'A new version starts once');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  await page.reload();
  await expect(page.locator('body')).not.toHaveAttribute('data-release');

  await page.close();
  await expect(async () => {
    const next = await context.newPage();
    await next.goto(host.address);
    const release = await next.locator('body').getAttribute('data-release');
    await next.close();
    expect(release).toBe('next');
  }).toPass();
});

test('the app can be installed', async ({ page, context, host }) => {
  await visit(page, host);
  const devtools = await context.newCDPSession(page);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  const { errors, manifest } = await devtools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: 'Piston Lab', startUrl: host.address, scope: host.address });
});

test('the first picture takes under 200 kB of gzipped script, and the offline copy comes after it', async ({
  page,
  host,
}) => {
  await visit(page, host);
  const scripts = [...new Set(readFileSync('dist/app/index.html', 'utf8').match(/assets\/[\w-]+\.js/g))];
  const earlier = host.requests.slice(0, host.requests.indexOf(`${PATH}sw.js`));
  expect(scripts.some((path) => path.includes('/worker-'))).toBe(true);
  expect(earlier).toEqual(expect.arrayContaining(scripts.map((path) => PATH + path)));
  const sizes = scripts.map((path) => gzipSync(readFileSync(`dist/app/${path}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(200_000);
});
