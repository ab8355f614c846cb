import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildKernel } from '../../scripts/build-kernel.js';

test('two loops of one name fail the build', async () => {
  const root = mkdtempSync(join(tmpdir(), 'daywise-kernel-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [folder, result] of Object.entries({ first: 1, second: 2 })) {
    mkdirSync(join(root, folder));
    writeFileSync(join(root, folder, 'loops.ts'), `export function count(): i32 { return ${result}; }`);
  }
  await expect(buildKernel(root)).rejects.toThrow(/first.loops.ts and .*second.loops.ts both export count/);
});
