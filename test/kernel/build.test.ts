import { expect, test } from 'vitest';
import { buildKernel } from '../../scripts/build-kernel.js';
import { folderWith } from '../support/command.js';

test('two loops of one name fail the build', async () => {
  const root = folderWith({
    'first/loops.ts': 'export function count(): i32 { return 1; }',
    'second/loops.ts': 'export function count(): i32 { return 2; }',
  });
  await expect(buildKernel(root)).rejects.toThrow(/first.loops.ts and .*second.loops.ts both export count/);
});
