import { defineConfig } from 'vite';

/** `--mode cli` and `--mode lib` each bundle one file with all it needs, so the package has no dependencies. */
export default defineConfig(({ mode }) => ({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    outDir: `dist/${mode}`,
    target: 'node20',
    minify: false,
    license: { fileName: 'LICENSES.md' },
    ...(mode === 'cli'
      ? { ssr: 'src/cli/main.ts' }
      : { lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' } }),
    rolldownOptions: { output: { codeSplitting: false } },
  },
}));
