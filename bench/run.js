// Prints every figure of docs/performance.md as a ratio taken in this one run. Name some of the parts to run only those.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { benchDrags, benchLatency, benchMemory, benchPlayback } from './browser.js';
import { benchChamberDrag, benchChamberPlayback, benchChamberScrubbing } from './chamberBrowser.js';
import { benchFiles } from './files.js';
import { benchLoading } from './loading.js';
import { withPage } from './page.js';
import { heading } from './report.js';

/** Bundles `bench/NAME.js` with the source that it imports, and calls one of its exports with a scratch folder. */
async function inNode(name, bench) {
  const folder = mkdtempSync(join(tmpdir(), 'piston-lab-bench-'));
  try {
    const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' };
    await build({
      configFile: false,
      logLevel: 'error',
      publicDir: false,
      ssr: { noExternal: true },
      build: { ssr: `bench/${name}.js`, outDir: folder, rolldownOptions: { output } },
    });
    await (await import(pathToFileURL(join(folder, `${name}.mjs`))))[bench](folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const PARTS = {
  solver: () => inNode('solver', 'benchSolver'),
  loading: () => withPage(benchLoading),
  playback: () => withPage(benchPlayback),
  drag: () => withPage(benchDrags),
  latency: () => withPage(benchLatency),
  memory: () => withPage(benchMemory),
  files: () => withPage(benchFiles),
  'chamber-steps': () => inNode('chamberSound', 'benchSteps'),
  'chamber-memory': () => inNode('chamberSound', 'benchMemory'),
  'chamber-flow': () => inNode('chamberFlow', 'benchFlow'),
  'chamber-playback': () => withPage(benchChamberPlayback),
  'chamber-drag': () => withPage(benchChamberDrag),
  'chamber-scrubbing': () => withPage(benchChamberScrubbing),
};

const BROWSER_PARTS = ['playback', 'drag', 'latency', 'memory'];

const named = process.argv.slice(2).flatMap((part) => (part === 'browser' ? BROWSER_PARTS : part));
const unknown = named.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  console.error(`There is no part "${unknown}"; use any of ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
heading();
for (const part of named.length > 0 ? named : Object.keys(PARTS)) await PARTS[part]();
