// ESLint rules for the direction of imports. Unlike the published no-cycle rules, they count type-only imports too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

const SOURCE = join(import.meta.dirname, '../src');
const nameOf = (file) => relative(SOURCE, file).replaceAll(sep, '/');

function resolve(file, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const target = join(dirname(file), specifier);
  return ['.ts', '.tsx', '/index.ts'].map((ending) => target + ending).find(existsSync);
}

/** A rule that complains of an import if `faultOf(importer, imported, options)` gives a message. */
function importRule(faultOf) {
  return {
    meta: { schema: false },
    create(context) {
      function visit({ source }) {
        const target = typeof source?.value === 'string' && resolve(context.filename, source.value);
        const message = target && faultOf(context.filename, target, context.options);
        if (message) context.report({ node: source, message });
      }
      return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': visit };
    },
  };
}

/** Each option is a list of paths in src/, lowest layer first. Paths in an inner list may not import each other. */
function layerFault(file, target, stacks) {
  for (const stack of stacks) {
    const layerOf = (path) => stack.flat().find((layer) => `${nameOf(path)}/`.startsWith(`${layer}/`));
    const rankOf = (layer) => stack.findIndex((level) => [level].flat().includes(layer));
    const [from, to] = [layerOf(file), layerOf(target)];
    if (from && to && from !== to && rankOf(to) >= rankOf(from)) return `${from} must not depend on ${to}.`;
  }
}

/** An editor keeps this module loaded, so what a file imports is trusted only for a while. */
const FRESH_MS = 30_000;
const known = new Map();

function importsOf(file) {
  if (!(Date.now() - known.get(file)?.at < FRESH_MS)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const files = importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []);
    known.set(file, { at: Date.now(), files });
  }
  return known.get(file).files;
}

function cycleFault(file, target) {
  const routes = new Map([[target, [file, target]]]);
  for (const [reached, route] of routes) {
    if (reached === file) return `A circle of imports: ${route.map(nameOf).join(' → ')}.`;
    for (const next of importsOf(reached)) if (!routes.has(next)) routes.set(next, [...route, next]);
  }
}

export default { rules: { layers: importRule(layerFault), 'no-cycle': importRule(cycleFault) } };
