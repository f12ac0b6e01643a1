import { defineConfig } from 'vite';
import { notices } from './scripts/notices.js';

/** `--mode cli` and `--mode lib` each bundle one file with all it needs, so the package has no dependencies. */
export default defineConfig(({ mode }) => ({
  plugins: [notices().write()],
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    outDir: `dist/${mode}`,
    target: 'node20',
    minify: false,
    ...(mode === 'cli'
      ? { ssr: 'src/cli/main.ts' }
      : { lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' } }),
    rolldownOptions: { output: { codeSplitting: false } },
  },
}));
