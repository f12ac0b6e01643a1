import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

const offline = VitePWA({
  // src/state/session/offline.ts registers the worker, and never lets a new version take over an open page.
  injectRegister: false,
  registerType: 'prompt',
  includeManifestIcons: false,
  manifest: {
    name: 'Piston Lab',
    short_name: 'Piston Lab',
    description: 'The piston effect in near-critical fluids, simulated live.',
    display: 'standalone',
    theme_color: '#2a0f54',
    background_color: '#f2f4f8',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
  workbox: {
    // Every browser that runs the app takes its fonts as WOFF2.
    globPatterns: ['**/*'],
    globIgnores: ['**/*.{woff,ttf,webmanifest}'],
    maximumFileSizeToCacheInBytes: 8e6,
    ignoreURLParametersMatching: [/./],
    // Other pages under the same path are not ours to answer.
    navigateFallback: null,
    // The first visit's page can then load its other views offline, without a reload.
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  base: './',
  plugins: [react(), offline],
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1600, license: { fileName: 'LICENSES.md' } },
  test: {
    include: ['src/**/*.test.ts'],
    testTimeout: 120_000,
    // The name under which a user's program imports the library.
    alias: { 'piston-lab': '/src/index.ts' },
  },
});
