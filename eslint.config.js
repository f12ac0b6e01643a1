import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src/ may import only from those before it. */
const layers = ['physics', 'fluids', 'scenario', 'solver', 'analysis', 'io', 'worker', 'state', 'ui', 'cli'];
const browserLayers = ['worker', 'state', 'ui'];
const browserPackages = ['react', 'react-*', 'zustand', 'zustand/*', 'plotly.js', 'plotly.js/*', 'comlink'];
const platformGlobals = ['window', 'document', 'self', 'navigator', 'localStorage', 'process', 'Buffer'];

function direction(layer, index) {
  const inBrowser = browserLayers.includes(layer);
  const closed = layer === 'cli' ? browserLayers : layers.slice(index + 1);
  const closedPath = `^(\\.\\./)+(${closed.join('|')})(/|$)`;
  const message = `${layer} must not depend on ${closed.join(', ')}.`;
  const patterns = [{ regex: closedPath, message }];
  if (!inBrowser) patterns.push({ group: browserPackages, message: `${layer} runs without a browser.` });
  if (layer !== 'cli') patterns.push({ group: ['node:*'], message: `${layer} runs without Node.` });
  if (layer === 'physics') patterns.push({ regex: '^[^.]', message: 'physics has no dependencies.' });
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${closedPath.replaceAll('/', '\\u002F')}/]`, message },
      ],
      'no-restricted-globals': ['error', ...(inBrowser || layer === 'cli' ? [] : platformGlobals)],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/ui/**', 'src/state/**'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layers.map(direction),
);
