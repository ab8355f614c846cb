import { defineConfig } from 'vitest/config';

const BROWSER_TESTS = ['test/web/**/*.test.ts', 'test/browsers/**/*.test.ts'];

/** `npm run test:browsers` sets the mode. Those tests are slow, and need three browsers. */
export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'browsers'
      ? { include: BROWSER_TESTS }
      : { include: ['test/**/*.test.ts'], exclude: BROWSER_TESTS, globalSetup: 'test/support/browser.ts' }),
    expect: { requireAssertions: true },
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // No test uses the network, and reading certificates would double the start-up of every command that one runs.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // No test measures time. The limit only ends one that hangs, and leaves room for a busy machine.
    testTimeout: mode === 'browsers' ? 600_000 : 120_000,
    hookTimeout: 120_000,
  },
}));
