import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** What the tests in Firefox and WebKit start: each Debian package, and the names that its program goes by. */
const PROGRAMS = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['xvfb-run'],
  xauth: ['xauth'],
};

/** The path of a package's program, if it is installed. */
export function programOf(name) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return PROGRAMS[name].flatMap((file) => folders.map((folder) => join(folder, file))).find(existsSync);
}

export const missingPackages = () => Object.keys(PROGRAMS).filter((name) => !programOf(name));
