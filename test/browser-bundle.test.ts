import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

test.each([
  [
    `import { change } from 'daywise'; report(String.fromCharCode(...change.format(change.solve(change.parse('1 0 23 2')))));`,
    '154\n1 0\n',
  ],
  [
    `import { planStock, readTable } from 'daywise/stock';
    report(readTable('quantity,expiry\\n5,2027-01-02').then(({ rows }) => planStock({ today: '2027-01-01', use: '1/day', stock: rows }).items[0].waste));`,
    3,
  ],
])('the library bundles for a browser and runs with no Node globals', async (contents, expected) => {
  const options = { stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'browser', write: false };
  const code = buildSync(options).outputFiles[0].text;
  expect(await new Promise((report) => runInNewContext(code, { report, atob, TextEncoder, TextDecoder }))).toBe(
    expected,
  );
});
