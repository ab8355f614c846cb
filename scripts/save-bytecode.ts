// Runs each built solver on its example, so that V8 has compiled what it uses, and saves that bytecode beside it.
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bytecodePath, loadSolver } from '../src/cli/solver-script.js';
import { problems } from '../src/problems/registry.js';

for (const { name, example } of problems) {
  const path = `dist/cli/solvers/${name}.js`;
  const { script, solve } = loadSolver(path, createRequire(import.meta.url));
  const input = `${path}.in`;
  writeFileSync(input, example);
  if (solve(input) !== 0) throw new Error(`the built ${name} solver fails on its example`);
  rmSync(input);
  writeFileSync(bytecodePath(path), script.createCachedData());
}
