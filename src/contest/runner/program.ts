import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { Descendants, MARK } from './descendants.js';
import { deepStack, findGnuTime, makeNamedPipes, openNamedPipe, readGnuTime, underGnuTime } from './system.js';

export const OUTPUT_LIMIT_MEBIBYTES = 64;
const STDERR_KEPT_BYTES = 2000;
const SAMPLE_MILLISECONDS = 20;
const WRAPPER_REFUSAL = /^(?:g?time: cannot run|prlimit: failed to execute) .*: (.+)\n$/s;

export interface Limits {
  readonly seconds: number;
  readonly mebibytes: number;
}

export interface Run {
  readonly exceeded?: 'time-limit' | 'memory-limit' | 'output-limit';
  /** How it ended, unless with exit code 0. */
  readonly crash?: string;
  readonly output: Uint8Array;
  /** The end of what it wrote there. */
  readonly stderr: string;
  /** Wall-clock time. */
  readonly seconds: number;
  /** Peak resident memory. A sampled one may have missed the true peak. */
  readonly memory?: { readonly mebibytes: number; readonly sampled: boolean };
}

/** The program could not be started at all, which is no verdict on it. */
export class CannotStart extends Error {
  constructor(
    cause: string,
    readonly isMissing: boolean,
  ) {
    super(isMissing ? 'no such program' : cause);
  }
}

/** Someone's program, run on one input at a time. Nothing that it starts outlives its run. */
export class Program {
  private readonly folder = mkdtempSync(join(tmpdir(), 'daywise-'));
  private readonly descendants = new Descendants(this.folder);
  private readonly env = { ...process.env, [MARK]: this.folder };
  private readonly gnuTime = findGnuTime();
  private readonly deepStack = deepStack();
  private readonly pipes = ['stdout', 'stderr'].map((name) => join(this.folder, name));
  private readonly hasPipes = makeNamedPipes(this.pipes);
  private readonly reportFile = join(this.folder, 'usage');

  constructor(private readonly command: readonly string[]) {}

  async run(input: Uint8Array, limits: Limits): Promise<Run> {
    const { child, stdout, stderr } = this.start(input);
    const began = performance.now();
    let exceeded: Run['exceeded'];
    const stop = (limit: Run['exceeded']): void => {
      exceeded ??= limit;
      this.descendants.killAll();
    };

    const pieces: Buffer[] = [];
    let written = 0;
    let errors = Buffer.alloc(0);
    stdout.on('data', (piece: Buffer) => {
      written += piece.length;
      if (written > OUTPUT_LIMIT_MEBIBYTES * 2 ** 20) stop('output-limit');
      else pieces.push(piece);
    });
    stderr.on('data', (piece: Buffer) => {
      errors = Buffer.concat([errors, piece]).subarray(-STDERR_KEPT_BYTES);
    });
    const drained = Promise.allSettled([once(stdout, 'close'), once(stderr, 'close')]);

    let sampledPeak = 0;
    const sampler = setInterval(() => {
      const { peak, held } = this.descendants.memory();
      sampledPeak = Math.max(sampledPeak, peak, held);
      if (sampledPeak > limits.mebibytes * 1024) stop('memory-limit');
    }, SAMPLE_MILLISECONDS);
    const clock = setTimeout(() => stop('time-limit'), limits.seconds * 1000);
    const [code, signal] = await once(child, 'exit')
      .catch((error: NodeJS.ErrnoException) => {
        throw new CannotStart(error.message, error.code === 'ENOENT');
      })
      .finally(() => [sampler, clock].forEach(clearTimeout));
    const seconds = (performance.now() - began) / 1000;

    this.descendants.killAll();
    // A process that could not be reached may still hold the pipes.
    const patience = setTimeout(() => [stdout, stderr].map((stream) => stream.destroy()), 1000);
    await drained;
    clearTimeout(patience);

    const refusal = code >= 126 && WRAPPER_REFUSAL.exec(errors.toString());
    if (refusal) throw new CannotStart(refusal[1].toLowerCase(), code === 127);
    const usage = this.gnuTime ? readGnuTime(this.reportFile) : {};
    const peak = Math.max(usage.peak ?? 0, sampledPeak);
    const endedBy = usage.signal ?? signal;
    return {
      exceeded: exceeded ?? (peak > limits.mebibytes * 1024 ? 'memory-limit' : undefined),
      crash: endedBy ? `killed by ${endedBy}` : code === 0 ? undefined : `exit code ${code}`,
      output: Buffer.concat(exceeded === 'output-limit' ? pieces.slice(0, 1) : pieces),
      stderr: errors.toString(),
      seconds,
      memory: peak > 0 ? { mebibytes: peak / 1024, sampled: usage.peak === undefined } : undefined,
    };
  }

  /** Ends whatever is still running, and removes the scratch files. */
  close(): void {
    this.descendants.killAll();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private start(input: Uint8Array): { child: ChildProcess; stdout: Readable; stderr: Readable } {
    // A file, so that a program may ignore its input, or read it in any way that it likes.
    const inputFile = join(this.folder, 'stdin');
    for (const stale of [inputFile, this.reportFile]) rmSync(stale, { force: true });
    writeFileSync(inputFile, input);
    const pipes = this.hasPipes ? this.pipes.map(openNamedPipe) : [];
    const descriptors = [openSync(inputFile, 'r'), ...pipes.map(({ writer }) => writer)];
    const timed = this.gnuTime ? underGnuTime(this.gnuTime, this.reportFile, this.command) : this.command;
    const [file, ...words] = [...this.deepStack, ...timed];
    const child = spawn(file, words, { stdio: [...descriptors], env: this.env, detached: true, windowsHide: true });
    descriptors.forEach(closeSync);
    if (child.pid !== undefined) this.descendants.follow(child.pid);
    return { child, stdout: pipes[0]?.reader ?? child.stdout, stderr: pipes[1]?.reader ?? child.stderr };
  }
}
