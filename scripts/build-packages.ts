import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { PackageParts } from '../src/cli/package/files.js';
import type { Problem } from '../src/contest/problem.js';

/** A problem's `package/contents.json`. */
interface Contents extends Pick<PackageParts, 'largestShapes'> {
  /** Wrong programs of the campaign, by the folder of their verdict. */
  readonly wrongSolutions: Readonly<Record<string, readonly string[]>>;
}

const read = (path: string): string => readFileSync(path, 'utf8');

/** A C++ file with our own headers written out in it. Every header stands once. */
function joined(path: string, seen = new Set<string>()): string {
  return read(path)
    .replace(/^#include (?:"(.+)"|<.+>)\n/gm, (line, own?: string) => {
      const header = own === undefined ? line : join(dirname(path), own);
      if (seen.has(header)) return '';
      seen.add(header);
      return own === undefined ? line : `${joined(header, seen)}\n`;
    })
    .replace(/\n{3,}/g, '\n\n');
}

/** What `daywise package` cannot work out for itself, as one file for each problem. */
export function buildPackages(problems: readonly Problem[]): void {
  mkdirSync('dist/packages', { recursive: true });
  for (const { name } of problems) {
    const folder = `src/problems/${name}/package`;
    const { largestShapes, wrongSolutions }: Contents = JSON.parse(read(`${folder}/contents.json`));
    const programs = readdirSync(folder)
      .filter((file) => file.endsWith('.cpp'))
      .map((file) => [file, joined(join(folder, file))]);
    const submissions = Object.entries(wrongSolutions).flatMap(([verdict, mistakes]) =>
      mistakes.map((mistake) => [
        `${verdict}/${mistake}.cpp`,
        read(`campaign/programs/${name}/wrong-${mistake}.cpp`).replace(/^\/\/ Least failing input.*\n/m, ''),
      ]),
    );
    const parts: PackageParts = {
      largestShapes,
      programs: Object.fromEntries(programs),
      submissions: Object.fromEntries(submissions),
    };
    writeFileSync(`dist/packages/${name}.json`, JSON.stringify(parts));
  }
}
