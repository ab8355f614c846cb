// The command is built in parts, so that each run loads little: see "Start-up" in docs/architecture.md.
import { execFileSync } from 'node:child_process';
import { chmodSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import type { Problem } from '../src/contest/problem.js';
import { withSolver } from './build-solver.js';
import { licencesOf, packagesIn } from './licences.js';

const command: BuildOptions = {
  bundle: true,
  target: 'es2022',
  platform: 'node',
  loader: { '.css': 'text' },
  logLevel: 'warning',
};

async function buildLauncher(problems: readonly Problem[]): Promise<void> {
  const names = problems.flatMap(({ name, code }) => [name, code].map((word) => [word, name]));
  await build({
    ...command,
    entryPoints: ['src/cli/launch.ts'],
    define: { PROBLEM_NAMES: JSON.stringify(names) },
    minify: true,
    banner: { js: '#!/usr/bin/env node' },
    format: 'cjs',
    outfile: 'dist/cli/daywise.cjs',
  });
  chmodSync('dist/cli/daywise.cjs', 0o755);
}

/** A `SolverScript`. */
async function buildSolver(name: string): Promise<void> {
  const contents = withSolver(
    name,
    "import { answerPlainly } from './cli/answer.js'; solvePlainly = (file) => answerPlainly(solver, file);",
  );
  await build({
    ...command,
    stdin: { contents, resolveDir: 'src' },
    banner: { js: "(function (require) { 'use strict'; let solvePlainly;" },
    footer: { js: 'return solvePlainly; })' },
    format: 'cjs',
    minify: true,
    outfile: `dist/cli/solvers/${name}.js`,
  });
}

/** The `MainScript`. Its libraries are inside it, since finding and compiling them would double its start-up. */
async function buildMain(): Promise<void> {
  const { metafile } = await build({
    ...command,
    entryPoints: ['src/cli/main.ts'],
    banner: {
      js: `(function (require, filename, importModule) { 'use strict';
const module = {}, scriptUrl = require('node:url').pathToFileURL(filename).href;`,
    },
    footer: { js: 'return module.exports.main; })' },
    define: { 'import.meta.url': 'scriptUrl' },
    supported: { 'dynamic-import': false },
    format: 'cjs',
    minifyWhitespace: true,
    legalComments: 'none',
    metafile: true,
    outfile: 'dist/cli/main.js',
  });
  writeFileSync('dist/cli/LICENSES.txt', licencesOf(packagesIn(metafile)));
}

export async function buildCommand(problems: readonly Problem[]): Promise<void> {
  await buildLauncher(problems);
  for (const { name } of problems) await buildSolver(name);
  await buildMain();
  await build({
    ...command,
    entryPoints: ['src/cli/pictures.ts', 'src/cli/test-maker.ts'],
    packages: 'external',
    format: 'esm',
    outdir: 'dist/cli',
  });
  // In a process of its own, because the command prints.
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/save-bytecode.ts'], { stdio: 'pipe' });
}
