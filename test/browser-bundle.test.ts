import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

test('the library bundles for a browser and runs with no Node globals', () => {
  const contents = `import { change } from 'daywise'; report(change.format(change.solve(change.parse('1 0 23 2'))));`;
  const options = { stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'browser', write: false };
  let output = '';
  const report = (bytes) => {
    output = String.fromCharCode(...bytes);
  };
  runInNewContext(buildSync(options).outputFiles[0].text, { report, atob, TextEncoder, TextDecoder });
  expect(output).toBe('154\n1 0\n');
});
