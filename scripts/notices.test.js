import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { noticeOf } from './notices.js';

test.each([
  ['react', 'a file', 'Copyright (c) Meta'],
  ['fft.js', 'its README', 'Copyright Fedor Indutny, 2017.'],
  ['sirv', 'its manifest', 'Copyright (c) Luke Edwards'],
])('%s gets its holder and the whole MIT text from %s', (name, _, holder) => {
  const { text } = noticeOf(`node_modules/${name}`);
  expect(text).toContain(holder);
  expect(text).toMatch(/Permission is hereby granted.*DEALINGS\s+IN\s+THE\s+SOFTWARE\.$/s);
});

test('a package under the Mozilla Public License says where its source is', () => {
  expect(noticeOf('node_modules/mediabunny').text).toContain('at https://github.com/Vanilagy/mediabunny,');
});

test('a package with no licence text is refused by name', () => {
  const folder = mkdtempSync(join(tmpdir(), 'piston-lab-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{ "name": "bare", "version": "1.0.0", "license": "ISC" }');
  expect(() => noticeOf(folder)).toThrow(/^bare is bundled, but .* has no licence text/);
});
