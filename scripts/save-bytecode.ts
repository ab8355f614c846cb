// Runs each of the command's scripts on examples, so that V8 has compiled what they use, and saves that bytecode.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { bytecodePath, loadScript, type MainScript, type SolverScript } from '../src/cli/saved-script.js';
import { problems } from '../src/problems/registry.js';

const load = createRequire(import.meta.url);
// V8 takes only bytecode that was saved under the flags it starts with, so here the command may set none.
const require = (name: string): unknown =>
  name === 'node:v8' ? { ...load(name), setFlagsFromString() {} } : load(name);
const folder = mkdtempSync(join(tmpdir(), 'daywise-'));

function saveSolvers(): void {
  for (const { name, example } of problems) {
    const [path, input] = [`dist/cli/solvers/${name}.js`, join(folder, `${name}.in`)];
    const { script, start } = loadScript<SolverScript>(path);
    writeFileSync(input, example);
    if (start(require)(input) !== 0) throw new Error(`the built ${name} solver fails on its example`);
    writeFileSync(bytecodePath(path), script.createCachedData());
  }
}

async function saveMain(): Promise<void> {
  const path = resolve('dist/cli/main.js');
  const { script, start } = loadScript<MainScript>(path);
  const main = start(require, path, (url) => import(url));
  const clinic = 'stock examples/clinic/stock.csv --offer examples/clinic/offer.csv --today 2027-01-01 --cover 3months';
  const lines = [
    [...clinic.split(' '), '--json'],
    [...clinic.split(' '), '--out', join(folder, 'plan.xlsx')],
    ...problems.map(({ name }) => ['solve', name, join(folder, `${name}.in`), '--json']),
  ];
  for (const words of lines) if ((await main(words)) !== 0) throw new Error(`the built command fails on ${words}`);
  writeFileSync(bytecodePath(path), script.createCachedData());
}

try {
  saveSolvers();
  await saveMain();
} finally {
  rmSync(folder, { recursive: true });
}
