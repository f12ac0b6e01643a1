import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1600 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
});
