import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/browser.ts',
    // No test measures time. The limit only ends one that hangs, and leaves room for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
