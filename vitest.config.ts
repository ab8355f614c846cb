import { defineConfig } from 'vitest/config';

export default defineConfig({
  // No test measures time. The limit only ends one that hangs, and leaves room for a busy machine.
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
