/**
 * A Vite plugin for the worker: no chunk may import its entry file, and the build fails if one does.
 *
 * WebKit does not count a worker's entry among the modules that it has loaded. A chunk that imports it evaluates it a
 * second time, so that every message is answered twice and every class exists twice. A page's entry is safe.
 *
 * The source files in `firstRun` share one chunk with all that they import, which compresses better than many.
 */
export function loneEntry(firstRun) {
  return {
    name: 'lone-entry',
    outputOptions(options) {
      // All that the entry needs at once goes into one chunk beside it, which the lazy chunks import in its place.
      const host = { name: 'host', tags: ['$initial'], test: (id) => !id.endsWith('/worker.ts') };
      const run = { name: 'run', test: (id) => firstRun.some((source) => id.endsWith(source)) };
      return { ...options, codeSplitting: { groups: [host, run] } };
    },
    generateBundle(_, bundle) {
      for (const { fileName, imports = [], dynamicImports = [] } of Object.values(bundle)) {
        const entry = [...imports, ...dynamicImports].find((name) => bundle[name]?.isEntry);
        if (entry) this.error(`${fileName} imports the entry ${entry}, which WebKit would evaluate twice`);
      }
    },
  };
}
