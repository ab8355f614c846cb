// The build bundles each solver alone, as a function of `require`, and saves V8's bytecode beside it.
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Prints the answer for a file or stdin, and returns the exit code. */
type PlainSolve = (file: string | undefined) => number;

/** Bytecode suits only the Node that made it. Any other compiles the source, which takes 2 ms longer. */
export function bytecodePath(script: string): string {
  return `${script}.${process.version}-${process.platform}-${process.arch}.bin`;
}

export function loadSolver(
  filename: string,
  require: (name: string) => unknown,
): { script: Script; solve: PlainSolve } {
  const saved = bytecodePath(filename);
  const cachedData = existsSync(saved) ? readFileSync(saved) : undefined;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  return { script, solve: script.runInThisContext()(require) };
}
