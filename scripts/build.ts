import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { buildKernel } from './build-kernel.js';

const common: BuildOptions = { bundle: true, target: 'es2022', packages: 'external', logLevel: 'warning' };

const problemFolders = readdirSync('src/problems', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

async function buildLibrary(): Promise<void> {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
  const library: BuildOptions = { ...common, entryPoints: ['src/index.ts'], platform: 'neutral' };
  await build({ ...library, format: 'esm', outdir: 'dist/esm' });
  await build({ ...library, format: 'cjs', outdir: 'dist/cjs', platform: 'node' });
}

/** A small CommonJS file that holds only the solvers, because that starts soonest, and the rest beside it. */
async function buildCommand(): Promise<void> {
  const contents = [
    "import { launch } from './cli/launch.js';",
    ...problemFolders.map((name) => `import { solver as ${name} } from './problems/${name}/solver.js';`),
    `launch([${problemFolders.join(', ')}], () => import('./cli/main.js'));`,
  ].join('\n');
  const command: BuildOptions = { ...common, platform: 'node' };
  await build({
    ...command,
    stdin: { contents, resolveDir: 'src' },
    external: ['./cli/main.js'],
    banner: { js: '#!/usr/bin/env node' },
    format: 'cjs',
    minify: true,
    outfile: 'dist/daywise.cjs',
  });
  chmodSync('dist/daywise.cjs', 0o755);
  await build({ ...command, entryPoints: ['src/cli/main.ts'], format: 'esm', splitting: true, outdir: 'dist/cli' });
}

rmSync('dist', { recursive: true, force: true });
await buildKernel();
await buildLibrary();
await buildCommand();
writeFileSync('dist/.built', '');
