import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import type { Problem } from '../src/contest/problem.js';
import { withSolver } from './build-solver.js';

/** A judge may take only ASCII. esbuild sees to the code, but not to comments. */
const IN_ASCII: Readonly<Record<string, string>> = { '≤': '<=', '≥': '>=', '×': '*', '±': '+/-', '−': '-' };

/** Leaves the kernel out, since old Nodes cannot run it, and marks the solver's comments so that esbuild keeps them. */
const forOldNode: Plugin = {
  name: 'for-old-node',
  setup(plugin) {
    plugin.onLoad({ filter: /kernel[\\/]kernel\.ts$/ }, () => ({
      contents: 'export const kernelWithRoom = () => undefined;',
    }));
    plugin.onLoad({ filter: /[\\/]src[\\/]problems[\\/].*\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8')
        .replace(/^\/\*\*(?=(?:(?!\*\/)[\s\S])*\*\/\n(?:export )?function)/gm, '/*!')
        .replace(/^( *)\/\/( |$)/gm, '$1//!$2'),
    }));
  },
};

/** One self-contained file for each problem, for online judges. */
export async function buildSubmissions(problems: readonly Problem[]): Promise<void> {
  mkdirSync('dist/submissions', { recursive: true });
  for (const { name, code, summary } of problems) {
    const contents = withSolver(name, "import { submit } from './cli/submission.js'; submit(solver);");
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: 'src', sourcefile: 'main' },
      plugins: [forOldNode],
      banner: {
        js: `// Codeforces ${code}. ${summary}.\n// Made by daywise (MIT licence). Needs Node 15.8 or later.\n'use strict';`,
      },
      bundle: true,
      format: 'esm',
      target: 'node15.8',
      legalComments: 'inline',

      write: false,
    });
    const text = outputFiles[0].text
      .replace(/[^\n -~]/g, (sign) => IN_ASCII[sign] ?? sign)
      .replaceAll('/*!', '/**')
      .replaceAll('//!', '//')
      .replaceAll('/* @__PURE__ */ ', '');
    writeFileSync(`dist/submissions/${name}.js`, text);
  }
}
