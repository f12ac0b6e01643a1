/** A chunk's file, and those of all that it imports at once. */
function filesOf(bundle, chunks, found = new Set()) {
  for (const { fileName, imports } of chunks) {
    if (found.has(fileName)) continue;
    found.add(fileName);
    const imported = imports.map((name) => bundle[name]);
    filesOf(bundle, imported, found);
  }
  return found;
}

/**
 * Vite plugins that make index.html fetch every script of the first picture at once. Left alone, the browser learns
 * of each only from the one before, at a round trip apiece. `firstRun` lists the source files that the worker
 * imports on demand for that picture.
 *
 * A plain `fetch` fills the HTTP cache, which page and workers share. A module preload would serve the page alone, and
 * WebKit would remember its failure.
 */
export function headStart(firstRun) {
  let workerFiles = [];
  return {
    collect: () => ({
      name: 'head-start-worker',
      generateBundle(_, bundle) {
        const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
        const needed = firstRun.flatMap((source) => {
          const holders = chunks.filter(({ facadeModuleId, moduleIds }) =>
            [facadeModuleId, ...moduleIds].some((id) => id?.endsWith(source)),
          );
          return holders.length ? holders : this.error(`the worker has no ${source}`);
        });
        workerFiles = filesOf(bundle, [...chunks.filter(({ isEntry }) => isEntry), ...needed]);
      },
    }),
    write: () => ({
      name: 'head-start',
      apply: 'build',
      transformIndexHtml: {
        order: 'post',
        handler(html, { bundle, chunk }) {
          const files = [...filesOf(bundle, [chunk]), ...workerFiles].filter(
            (file) => file !== chunk.fileName,
          );
          const script = `if (self.origin !== 'null') for (const file of ${JSON.stringify(files)}) fetch(file).then((response) => response.blob()).catch(() => {});`;
          // Before the style sheet, for which a script would have to wait.
          return html.replace('</title>', `</title>\n    <script>${script}</script>`);
        },
      },
    }),
  };
}
