// Prints every figure of docs/performance.md as a ratio taken in this one run. `solver`, `loading`, `browser` or `files` runs one part.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { benchBrowser } from './browser.js';
import { benchFiles } from './files.js';
import { benchLoading } from './loading.js';
import { withPage } from './page.js';
import { heading } from './report.js';

const [only] = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
heading();

const wanted = (part) => !only || only === part;
if (wanted('solver')) {
  const folder = mkdtempSync(join(tmpdir(), 'piston-lab-bench-'));
  try {
    const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' };
    await build({
      configFile: false,
      logLevel: 'error',
      publicDir: false,
      ssr: { noExternal: true },
      build: { ssr: 'bench/solver.js', outDir: folder, rolldownOptions: { output } },
    });
    const { benchSolver } = await import(pathToFileURL(join(folder, 'solver.mjs')));
    await benchSolver(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
if (wanted('loading')) await withPage(benchLoading);
if (wanted('browser')) await withPage(benchBrowser);
if (wanted('files')) await withPage(benchFiles);
