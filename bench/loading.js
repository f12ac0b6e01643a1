import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { row } from './report.js';

/** Runs in the page: whether the pipe, the heatmap, the curves and the sentence are there. */
function hasFirstPicture() {
  const isPainted = (canvas) =>
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  return (
    /\d/.test(document.querySelector('[aria-label="What happened"]')?.textContent) &&
    ['canvas[aria-label^="The pipe"]', '.plot-pixels', '.plot-curves:first-child'].every((selector) =>
      [...document.querySelectorAll(selector)].some(isPainted),
    )
  );
}

/** Only the scripts that index.html names get through, so the picture shows that it needs no other. */
export async function benchLoading(page, address) {
  const html = readFileSync('dist/app/index.html', 'utf8');
  const scripts = new Set(html.match(/assets\/[^"]+\.js/g));
  await page.route('**/*.js', (route) => {
    if (scripts.has(route.request().url().slice(address.length))) return route.continue();
  });
  await page.goto(address);
  await page.waitForFunction(hasFirstPicture);
  const texts = [html, ...[...scripts].map((path) => readFileSync(`dist/app/${path}`))];
  const size = texts.reduce((sum, text) => sum + gzipSync(text).length, 0);
  row('script before the first picture, worker included, gzipped', 'its budget', [size / 1000, 200], 'kB', {
    most: 1,
  });
}
