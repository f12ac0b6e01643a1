// The licence notices of a build. Vite's own list misses what only a worker bundles, and accepts a package with no text.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const MIT_TERMS = `Permission is hereby granted, free of charge, to any person obtaining a copy of this software and associated
documentation files (the "Software"), to deal in the Software without restriction, including without limitation the
rights to use, copy, modify, merge, publish, distribute, sublicense, and/or sell copies of the Software, and to permit
persons to whom the Software is furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all copies or substantial portions of the
Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE
WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR
COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR
OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.`;

const TITLE = 'Licences';
const INTRODUCTION = 'Piston Lab is under the MIT licence. It contains these packages, each under its own.';

/** The text of a package's files whose names match. */
function textOf(folder, pattern) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), 'utf8').trim())
    .join('\n\n');
}

/** Some packages print their licence in the README, and some only name MIT and an author. */
function licenceOf(folder, { license, author }) {
  const own = textOf(folder, /^(licen[cs]e|copying)/i);
  if (own) return own;
  const [printed] = /^Copyright[^#]*Permission is hereby[^#]*/m.exec(textOf(folder, /^readme/i)) ?? [];
  if (printed) return printed.trim();
  const holder = author?.name ?? author;
  return license === 'MIT' && holder ? `Copyright (c) ${holder}\n\n${MIT_TERMS}` : undefined;
}

/** The Mozilla Public License asks that whoever gets the program be told where its source is. */
function sourceOf({ name, version, license, repository }) {
  if (!license?.includes('MPL')) return undefined;
  const address = (repository.url ?? repository).replace(/^git\+|\.git$/g, '');
  return `Used unchanged. Its source code is at ${address}, and in the npm package ${name}@${version}.`;
}

/** The notice of the package in a folder. Throws if it has no licence text. */
export function noticeOf(folder, addition) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const { name, version, license } = manifest;
  const licence = licenceOf(folder, manifest);
  if (!licence) throw new Error(`${name} is bundled, but ${folder} has no licence text`);
  return {
    heading: `${name} - ${version}${license ? ` (${license})` : ''}`,
    text: [sourceOf(manifest), licence, textOf(folder, /^notice/i), addition].filter(Boolean).join('\n\n'),
  };
}

function markdownOf(notices) {
  const sections = notices.map(({ heading, text }) => `## ${heading}\n\n${text}\n`);
  return [`# ${TITLE}\n\n${INTRODUCTION}\n`, ...sections].join('\n');
}

function pageOf(notices) {
  const escape = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="icon.svg">
<title>${TITLE} · Piston Lab</title>
<style>
body { max-width: 56rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif }
h2 { margin-top: 2rem; font-size: 1.1rem }
pre { white-space: pre-wrap; overflow-wrap: anywhere; font-size: 0.8rem }
</style>
<main>
<h1>${TITLE}</h1>
<p>${INTRODUCTION}</p>
${notices.map(({ heading, text }) => `<h2>${escape(heading)}</h2>\n<pre>${escape(text)}</pre>`).join('\n')}
</main>
</html>
`;
}

/**
 * Two Vite plugins: `collect` notes the packages in a worker's bundle, and `write` lists those and the main bundle's in
 * LICENSES.md. `unseen` names packages that reach the output by another way, `additions` has more text for some
 * packages, and `page` is the name of a copy in HTML.
 */
export function notices({ unseen = [], additions = {}, page } = {}) {
  const folders = new Set(unseen.map((name) => join('node_modules', name)));
  function note(bundle) {
    for (const { moduleIds = [], originalFileNames = [] } of Object.values(bundle)) {
      for (const id of [...moduleIds, ...originalFileNames]) {
        const [folder] = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [];
        if (folder) folders.add(folder);
      }
    }
  }
  return {
    collect: () => ({ name: 'collect-notices', generateBundle: (_, bundle) => note(bundle) }),
    write: () => ({
      name: 'write-notices',
      generateBundle(_, bundle) {
        note(bundle);
        const found = [...folders].map((folder) => noticeOf(folder, additions[folder.split(/[\\/]/).at(-1)]));
        const all = [...new Map(found.map((notice) => [notice.heading, notice])).values()].sort((a, b) =>
          a.heading.localeCompare(b.heading, 'en'),
        );
        this.emitFile({ type: 'asset', fileName: 'LICENSES.md', source: markdownOf(all) });
        if (page) this.emitFile({ type: 'asset', fileName: page, source: pageOf(all) });
      },
    }),
  };
}
