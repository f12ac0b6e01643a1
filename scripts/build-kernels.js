// Compiles the solver's inner loops to WebAssembly. With --check it only verifies that the committed result is current.
import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const folder = new URL('../src/pipe/kernels/', import.meta.url);
const target = new URL('compiled.ts', folder);

// 48 pages of 64 KiB hold two states of 65,000 cells.
const options = {
  optimizeLevel: 3,
  shrinkLevel: 0,
  runtime: 'stub',
  enable: ['simd'],
  initialMemory: 48,
  noAssert: true,
};
const { error, stderr, binary } = await asc.compileString(
  readFileSync(new URL('loops.as.ts', folder), 'utf8'),
  options,
);
if (error) throw new Error(stderr.toString());

const text = `// Written by \`npm run build:kernels\` from loops.as.ts.\nexport const COMPILED: string =\n  '${Buffer.from(binary).toString('base64')}';\n`;
if (!process.argv.includes('--check')) writeFileSync(target, text);
else if (readFileSync(target, 'utf8').replaceAll('\r\n', '\n') !== text) {
  throw new Error('compiled.ts does not match loops.as.ts; run `npm run build:kernels`');
}
