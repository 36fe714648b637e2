import { defineConfig } from 'vitest/config';

// These tests need Chromium, so they are not named *.test.ts, which `npm test` runs.
export default defineConfig({
  cacheDir: '../node_modules/.vite',
  test: {
    include: ['*.browser.ts'],
    // Each file builds the page into the same folder.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
