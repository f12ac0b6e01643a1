import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const { env, platform } = process;
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function onPath() {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) =>
    folders.map((folder) => join(folder, platform === 'win32' ? `${name}.exe` : name)),
  );
}

function inUsualPlaces() {
  if (platform === 'win32') {
    return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
      .filter(Boolean)
      .flatMap((folder) =>
        ['Google/Chrome', 'Chromium'].map((app) => join(folder, app, 'Application/chrome.exe')),
      );
  }
  if (platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium'].map((app) => join(folder, `${app}.app/Contents/MacOS`, app)),
    );
  }
  return [
    '/usr/bin/chromium',
    '/usr/bin/chromium-browser',
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
  ];
}

/** Ubuntu's `chromium-browser` can be a stub that only asks for a snap. On Windows, `--version` opens a window. */
function works(path) {
  if (!existsSync(path)) return false;
  return platform === 'win32' || spawnSync(path, ['--version'], { timeout: 30_000 }).status === 0;
}

/** The path of a working Chrome or Chromium, if this computer has one. */
export function lookForBrowser() {
  if (env.CHROME_PATH) {
    if (works(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(
      `CHROME_PATH is ${env.CHROME_PATH}, which is not a working browser; correct it or unset it`,
    );
  }
  const installed = [...onPath(), ...inUsualPlaces()].find(works);
  if (installed) return installed;
  const downloaded = createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
  return works(downloaded) ? downloaded : undefined;
}

/** The path to give Playwright as `executablePath`. Throws if there is no browser. */
export function findBrowser() {
  const path = lookForBrowser();
  if (path) return path;
  throw new Error(
    'no Chrome or Chromium was found; run "node scripts/setup.js --browser", or set CHROME_PATH',
  );
}
