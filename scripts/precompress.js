// Writes a .br and a .gz copy beside each text file of the built app, for the `piston-lab` command to send. It runs after
// the service worker's list has been made, which therefore holds no copy.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

const [folder = 'dist/app'] = process.argv.slice(2);
const TEXT = /\.(html|js|css|svg|md|webmanifest)$/;
const page = await readFile(join(folder, 'index.html'), 'utf8');

async function compress(path) {
  const bytes = await readFile(path);
  // The best quality is a tenth smaller and many times slower, so it is kept for what the first picture waits for.
  const quality = page.includes(basename(path)) ? 11 : 6;
  const params = { [constants.BROTLI_PARAM_QUALITY]: quality };
  await writeFile(`${path}.br`, await promisify(brotliCompress)(bytes, { params }));
  await writeFile(`${path}.gz`, await promisify(gzip)(bytes, { level: 9 }));
}

const names = await readdir(folder, { recursive: true });
await Promise.all(names.filter((name) => TEXT.test(name)).map((name) => compress(join(folder, name))));
