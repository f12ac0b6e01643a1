// Runs the checks in Firefox and WebKit, or in those named as arguments. Each leaves a screenshot in test-results/engines.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { ROOT } from '../scripts/commands.js';
import { CHECKS } from './checks.js';
import { startFirefox } from './firefox.js';
import { Lab } from './lab.js';
import { startSite } from './site.js';
import { startWebKit } from './webkit.js';

const ENGINES = { firefox: startFirefox, webkit: startWebKit };
const SCREENSHOTS = join(ROOT, 'test-results/engines');

// The drivers end their browsers on exit, which a signal would skip.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

for (const engine of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ENGINES)) {
  if (!ENGINES[engine]) throw new Error(`the engine is ${engine}; use ${Object.keys(ENGINES).join(' or ')}`);
  describe(engine, () => {
    let driver;
    before(async () => {
      driver = await ENGINES[engine]({ width: 1366, height: 768 });
    });
    after(() => driver?.close());

    for (const [name, check] of Object.entries(CHECKS)) {
      it(name, { timeout: 300_000 }, async (test) => {
        const site = await startSite();
        test.after(() => site.close());
        try {
          await check(new Lab(driver, site));
        } finally {
          mkdirSync(SCREENSHOTS, { recursive: true });
          // The picture is for people. Its failure must not stand in for the check's own result.
          await driver.screenshot().then(
            (picture) =>
              writeFileSync(join(SCREENSHOTS, `${engine}-${name.replace(/\W+/g, '-')}.png`), picture),
            (error) => test.diagnostic(`no screenshot: ${error.message}`),
          );
        }
      });
    }
  });
}
