// Compiles the solver's inner loops to WebAssembly. With --check it only verifies that the committed results are current.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

/** Each folder with a loops.as.ts, and the pages of 64 KiB that its memory starts with. */
const MODULES = {
  // Two states, an envelope and the fields of 24,000 cells.
  'src/pipe/kernels': 47,
  'src/pipe/nonlinear': 1,
  'src/schemes/product': 1,
  'src/chamber/kernels': 1,
  'src/chamber/cosine': 1,
  'src/chamber/methods/flow/kernel': 1,
};

for (const [path, initialMemory] of Object.entries(MODULES)) {
  const folder = new URL(`../${path}/`, import.meta.url);
  const target = new URL('compiled.ts', folder);
  const options = '--optimizeLevel 3 --shrinkLevel 0 --runtime stub --enable simd --noAssert'.split(' ');
  const files = ['loops.as.ts', '--baseDir', fileURLToPath(folder), '--outFile', 'compiled.wasm'];
  let binary;
  const { error, stderr } = await asc.main([...files, ...options, '--initialMemory', String(initialMemory)], {
    writeFile: (_, bytes) => void (binary = bytes),
  });
  if (error) throw new Error(stderr.toString());

  const text = `// Written by \`npm run build:kernels\` from loops.as.ts.\nexport const COMPILED: string =\n  '${Buffer.from(binary).toString('base64')}';\n`;
  if (!process.argv.includes('--check')) writeFileSync(target, text);
  else if (readFileSync(target, 'utf8').replaceAll('\r\n', '\n') !== text) {
    throw new Error(`${path}/compiled.ts does not match its AssemblyScript; run \`npm run build:kernels\``);
  }
}
