import { Reader } from '../contest/io/reader.js';
import { sourceOf } from '../contest/io/source.js';
import { outputBytes } from '../contest/io/writer.js';
import type { Solver } from '../contest/problem.js';

/** Answers stdin on stdout. It imports nothing of Node's, so it runs as a script and as a module alike. */
export async function submit(solver: Solver): Promise<void> {
  const pieces: Buffer[] = [];
  for await (const piece of process.stdin) pieces.push(piece);
  try {
    const instance = solver.parse(new Reader(sourceOf(Buffer.concat(pieces))), {});
    process.stdout.write(outputBytes(solver.output(solver.solve(instance, false))));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 2;
  }
}
