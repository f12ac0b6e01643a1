// Readies a fresh clone: installs the packages and, with --browser, finds or gets a browser for the tests.
// With --engines, it does the same for Firefox and WebKit.
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lookForBrowser } from './browser.js';
import { npm, ROOT, run } from './commands.js';
import { missingPackages } from './engines.js';

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new Error(`Node is ${process.version}; use ${readJson('package.json').engines.node}`);
}

/** Whether every package in the lock file is there at its version. Optional ones may be for other systems. */
function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
    const manifest = join(folder, 'package.json');
    if (!folder) return true;
    return existsSync(join(ROOT, manifest))
      ? readJson(manifest).version.replace(/^v/, '') === version
      : optional;
  });
}

function installPackages() {
  // `npm ci` would empty a linked folder, which other checkouts share.
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink() || isInstalled())
    return;
  console.error('Installing the packages (npm ci)…');
  // No package needs its install script, and our own would build. The last two undo what an outer npm may pass on.
  npm([
    'ci',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--include=dev',
    '--global=false',
    '--dry-run=false',
  ]);
}

function isDebianRoot() {
  return (
    process.getuid?.() === 0 &&
    existsSync('/etc/os-release') &&
    /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))
  );
}

function installFromDebian(packages) {
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages, 'fonts-dejavu-core'], {
    env,
  });
}

function downloadWithPlaywright() {
  run(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium']);
}

function getBrowser() {
  const ways = [
    ...(isDebianRoot() ? [['Installing Chromium with apt-get', () => installFromDebian(['chromium'])]] : []),
    ['Downloading Chromium with Playwright', downloadWithPlaywright],
  ];
  for (const [announcement, install] of ways) {
    console.error(`No Chrome or Chromium was found. ${announcement}…`);
    try {
      install();
    } catch (error) {
      console.error(error.message);
    }
    const path = lookForBrowser();
    if (path) return path;
  }
  throw new Error('the browser tests need Chrome or Chromium; install one, or set CHROME_PATH to it');
}

function getEngines() {
  if (missingPackages().length > 0 && isDebianRoot()) {
    console.error(`Installing ${missingPackages().join(', ')} with apt-get…`);
    installFromDebian(missingPackages());
  }
  const missing = missingPackages();
  if (missing.length === 0) return;
  throw new Error(
    `the tests in Firefox and WebKit need Linux with ${missing.join(', ')}; on Debian, run "sudo apt-get install ${missing.join(' ')}"`,
  );
}

try {
  checkNode();
  installPackages();
  if (process.argv.includes('--browser'))
    console.error(`The browser tests use ${lookForBrowser() ?? getBrowser()}`);
  if (process.argv.includes('--engines')) getEngines();
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
