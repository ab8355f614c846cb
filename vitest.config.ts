import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/browser.ts',
    expect: { requireAssertions: true },
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // No test uses the network, and reading certificates would double the start-up of every command that one runs.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // No test measures time. The limit only ends one that hangs, and leaves room for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
