// The build bundles each solver alone, and the rest of the command together, and saves V8's bytecode beside each.
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';

type Require = (name: string) => unknown;

/** A solver's script. Its function prints the answer for a file or stdin, and returns the exit code. */
export type SolverScript = (require: Require) => (file: string | undefined) => number;

/** The whole command. A script cannot `import()`, so it is handed a function that can. */
export type MainScript = (
  require: Require,
  filename: string,
  importModule: (url: string) => Promise<unknown>,
) => (words: string[]) => Promise<number>;

/** Bytecode suits only the Node that made it. Any other compiles the source, which takes a little longer. */
export function bytecodePath(script: string): string {
  return `${script}.${process.version}-${process.platform}-${process.arch}.bin`;
}

export function loadScript<Start>(filename: string): { script: Script; start: Start } {
  const saved = bytecodePath(filename);
  const cachedData = existsSync(saved) ? readFileSync(saved) : undefined;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  return { script, start: script.runInThisContext() };
}
