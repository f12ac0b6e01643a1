import js from '@eslint/js';
import playwright from 'eslint-plugin-playwright';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import imports from './scripts/import-rules.js';

const inside = (folder, layers) =>
  layers.map((layer) => (Array.isArray(layer) ? inside(folder, layer) : `${folder}/${layer}`));
const apparatus = ['pipe', 'chamber'];
const core = ['physics', 'fluids', 'scenario', 'schemes', 'verdict', apparatus, 'io', 'index.ts'];

/** In each list, a part of src/ may import only from those before it. Those in an inner list are strangers. */
const layers = [
  [...core, ['worker', 'cli']],
  [...core, ['state', 'cli']],
  [...core, ['ui', 'cli']],
  ['worker', 'state', 'ui'],
  inside('state', ['app', 'scenario', 'run', 'chamber', 'session']),
  inside('ui', ['kit', 'setup', apparatus, 'fluid', 'teaching', 'app']),
  inside('ui/kit', ['controls', 'dialogs', 'plots', 'numerics', 'results', 'transport', 'export']),
  inside('ui/pipe', [
    'figures',
    'transport',
    'sidebar',
    'status',
    'measurement',
    'export',
    ['explore', 'compare', 'numerics'],
  ]),
  inside('ui/teaching', ['scene', ['lessons', 'paper']]),
  inside('ui/app', ['apparatus.ts', 'presentation', 'status', 'share', 'files', 'shell']),
];

const browserPackages = ['react', 'react-*', 'zustand', 'zustand/*', 'plotly.js', 'plotly.js/*', 'comlink'];
const platformGlobals = ['window', 'document', 'self', 'navigator', 'localStorage', 'process', 'Buffer'];
const noBrowser = { group: browserPackages, message: 'This layer runs without a browser.' };
const noNode = { group: ['node:*'], message: 'This layer runs without Node.' };
const noPackages = { regex: '^[^.]', message: 'This layer has no dependencies.' };

const pageActions = 'check uncheck click fill goto hover press reload selectOption settled tap type'.split(
  ' ',
);

function restricted(folders, patterns, globals = []) {
  return {
    files: folders
      .flat()
      .map((folder) => (folder.endsWith('.ts') ? `src/${folder}` : `src/${folder}/**/*.{ts,tsx}`)),
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...globals],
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
    plugins: { imports },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'imports/layers': ['error', ...layers],
      'imports/no-cycle': 'error',
    },
  },
  {
    files: ['src/ui/**', 'src/state/**'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    // A browser test that forgets an `await` asserts nothing. Only types show that a helper of ours returns a promise.
    files: ['e2e/*.ts'],
    languageOptions: { parserOptions: { project: 'e2e/tsconfig.json' } },
    plugins: { playwright },
    rules: {
      'playwright/missing-playwright-await': 'error',
      'playwright/valid-expect': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      // Inside a helper, `page` and `lab` have no type.
      'no-restricted-syntax': [
        'error',
        {
          selector: `ExpressionStatement > CallExpression[callee.property.name=/^(${pageActions.join('|')})$/]`,
          message: 'Await this action.',
        },
      ],
    },
  },
  restricted(core, [noBrowser, noNode], platformGlobals),
  restricted(['physics'], [noPackages], platformGlobals),
  restricted(['worker', 'state', 'ui'], [noNode]),
  restricted(['cli'], [noBrowser]),
);
