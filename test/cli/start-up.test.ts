import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bytecodePath } from '../../src/cli/saved-script.js';
import { daywise, folderWith } from '../support/command.js';

const node = (...words) => spawnSync(process.execPath, words, { encoding: 'utf8' });

test.each(['main', 'solvers/milk', 'solvers/change', 'solvers/envelopes'])('Node takes the bytecode of %s', (name) => {
  const script = `dist/cli/${name}.js`;
  const load =
    'new vm.Script(fs.readFileSync(process.argv[1], "utf8"), { cachedData: fs.readFileSync(process.argv[2]) })';
  expect(node('-p', `${load}.cachedDataRejected`, script, bytecodePath(script)).stdout).toBe('false\n');
});

test('the command gives the same under a Node that has no bytecode', () => {
  const folder = join(folderWith(), 'daywise é #');
  cpSync('dist', folder, { recursive: true, filter: (path) => !path.endsWith('.bin') });
  expect(readdirSync(join(folder, 'cli/solvers'))).toHaveLength(3);
  const stock = ['stock', 'examples/clinic/stock.csv', '--today', '2027-01-01', '--json'];
  for (const words of [stock, ['solve', 'change', 'examples/change.in'], ['bundle', 'milk']]) {
    const { status, stdout } = node(join(folder, 'cli/daywise.cjs'), ...words);
    expect([status, stdout]).toEqual([0, daywise(words).stdout]);
  }
});

test('the command carries the licences of the libraries that are built into it', () => {
  const licences = readFileSync('dist/cli/LICENSES.txt', 'utf8').split('\n');
  expect(licences).toEqual(expect.arrayContaining(['commander', 'fflate', 'fraction.js', 'papaparse', 'valibot']));
});
