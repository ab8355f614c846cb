// The build bundles each solver alone, as one function of `require`, and saves V8's bytecode for it.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Prints the answer for a file or stdin, and returns the exit code. */
export type PlainSolve = (file: string | undefined) => number;

/** Bytecode suits only the Node that made it. Any other compiles the source, which takes a little longer. */
export function bytecodePath(script: string): string {
  return `${script}.${process.version}-${process.platform}-${process.arch}.bin`;
}

function readBytecode(script: string): Buffer | undefined {
  try {
    return readFileSync(bytecodePath(script));
  } catch {
    return undefined;
  }
}

export function loadSolver(
  filename: string,
  require: (name: string) => unknown,
): { script: Script; solve: PlainSolve } {
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData: readBytecode(filename) });
  return { script, solve: script.runInThisContext()(require) };
}
