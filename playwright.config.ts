import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.js';

const port = Number(process.env.E2E_PORT ?? 7455);
const baseURL = `http://127.0.0.1:${port}/`;

/** The browser tests run against the production build, served by the package's own command. */
export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: process.env.CI ? 1 : undefined,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    // Playback would take a whole core. A test of motion asks for it.
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: { command: `node dist/cli/main.js --port ${port}`, url: baseURL },
});
