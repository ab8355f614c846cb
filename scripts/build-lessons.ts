import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';

/**
 * Writes the files of each problem's `plain/` folder into a module beside them, as text by extension.
 * Unlike an import of text, a module loads alike in Node, in the tests and in every bundle.
 */
export function buildLessons(problemsFolder: string): void {
  const folders = readdirSync(problemsFolder).map((name) => join(problemsFolder, name, 'plain'));
  for (const folder of folders.filter(existsSync)) {
    const solutions = readdirSync(folder).filter((name) => name.startsWith('solution.'));
    const code = Object.fromEntries(
      solutions.map((name) => [extname(name).slice(1), readFileSync(join(folder, name), 'utf8')]),
    );
    writeFileSync(
      join(folder, 'code.generated.ts'),
      `// Made by the build from the solutions beside it.\nexport const code = ${JSON.stringify(code, null, 2)};\n`,
    );
  }
}
