import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import type { Problem } from '../src/contest/problem.js';
import { buildKernel } from './build-kernel.js';
import { buildLessons } from './build-lessons.js';
import { buildPackages } from './build-packages.js';
import { buildPage } from './build-page.js';
import { withSolver } from './build-solver.js';
import { buildSubmissions } from './build-submissions.js';

const common: BuildOptions = {
  bundle: true,
  target: 'es2022',
  packages: 'external',
  loader: { '.css': 'text' },
  logLevel: 'warning',
};

async function buildLibrary(): Promise<void> {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
  const library: BuildOptions = { ...common, entryPoints: ['src/index.ts', 'src/stock/index.ts'], platform: 'neutral' };
  await build({ ...library, format: 'esm', outdir: 'dist/esm' });
  await build({ ...library, format: 'cjs', outdir: 'dist/cjs', platform: 'node' });
}

/** The entry, the solvers that a plain `solve` needs, and the rest of the command, each apart. */
async function buildCommand(problems: readonly Problem[]): Promise<void> {
  const command: BuildOptions = { ...common, platform: 'node' };
  await build({
    ...command,
    entryPoints: ['src/cli/main.ts', 'src/cli/test-maker.ts'],
    format: 'esm',
    splitting: true,
    outdir: 'dist/cli',
  });
  await build({
    ...command,
    entryPoints: ['src/cli/launch.ts'],
    external: ['./main.js'],
    define: {
      PROBLEM_NAMES: JSON.stringify(
        problems.flatMap(({ name, code }) => [
          [name, name],
          [code, name],
        ]),
      ),
    },
    minify: true,
    banner: { js: '#!/usr/bin/env node' },
    format: 'cjs',
    outfile: 'dist/cli/daywise.cjs',
  });
  chmodSync('dist/cli/daywise.cjs', 0o755);

  for (const { name } of problems) {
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
  // In a process of its own, because the solvers print.
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/save-bytecode.ts'], { stdio: ['ignore', 'ignore', 2] });
}

rmSync('dist', { recursive: true, force: true });
await buildKernel('src');
buildLessons('src/problems');
// The problems import the kernel and their plain solutions, which exist only now.
const { problems } = await import('../src/problems/registry.js');
await buildLibrary();
await buildCommand(problems);
await buildSubmissions(problems);
buildPackages(problems);
await buildPage();
writeFileSync('dist/.built', '');
