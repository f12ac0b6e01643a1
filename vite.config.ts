import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { headStart } from './scripts/head-start.js';
import { loneEntry } from './scripts/lone-entry.js';
import { noMapStyles } from './scripts/no-map-styles.js';
import { notices } from './scripts/notices.js';

const licences = notices({
  page: 'licenses.html',
  // The service worker is bundled apart, after the app. The colour scales are sampled from d3's.
  unseen: [
    'd3-scale-chromatic',
    'workbox-core',
    'workbox-precaching',
    'workbox-routing',
    'workbox-strategies',
  ],
  additions: {
    // As the font files themselves state it.
    katex: `The KaTeX fonts: Copyright (c) 2009-2010 Design Science, Inc. Copyright (c) 2014-2018 Khan Academy.
Their names are Reserved Font Names. They are under the SIL Open Font License, Version 1.1, whose text is given
above for @fontsource-variable/inter.`,
  },
});

/** What the worker imports on demand for the first picture. */
const FIRST_RUN = ['src/worker/jobs/record.ts', 'src/worker/jobs/inspect.ts', 'src/pipe/methods/stepper.ts'];
const early = headStart(FIRST_RUN);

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
    globIgnores: ['**/*.{woff,ttf,webmanifest}', 'LICENSES.md'],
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
  plugins: [react(), noMapStyles(), licences.write(), early.write(), offline],
  define: { global: 'globalThis' },
  worker: {
    format: 'es',
    plugins: () => [licences.collect(), loneEntry(FIRST_RUN), early.collect()],
    // The first run's modules share a chunk on purpose.
    rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
  },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1600,
    // WebKit remembers a failed preload even after a reload, so that “Try again” could never succeed.
    modulePreload: false,
    // One file for all that the page needs at once, which compresses better than many.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'index', tags: ['$initial'] }] } } },
  },
  test: {
    include: ['src/**/*.test.ts', 'scripts/*.test.js'],
    testTimeout: 120_000,
    // The name under which a user's program imports the library.
    alias: { 'piston-lab': '/src/index.ts' },
  },
});
