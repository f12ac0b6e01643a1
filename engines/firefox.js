import { once } from 'node:events';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { programOf } from '../scripts/engines.js';

/** Puppeteer switches off updates and telemetry. Whatever is left looks up no name, and meets a proxy that hangs up. */
const localOnly = (port) => ({
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
});

export async function startFirefox(size) {
  const proxy = createServer((socket) => socket.destroy()).unref();
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: programOf('firefox-esr'),
    defaultViewport: size,
    extraPrefsFirefox: localOnly(proxy.address().port),
    timeout: 120_000,
  });
  const [page] = await browser.pages();
  return {
    open: (url) => page.goto(url, { timeout: 120_000 }),
    reload: () => page.reload({ timeout: 120_000 }),
    evaluate: (expression) => page.evaluate(expression),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot(),
    async close() {
      await browser.close();
      proxy.close();
    },
  };
}
