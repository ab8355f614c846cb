import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { Descendants, MARK } from './descendants.js';
import { deepStack, findGnuTime, makeNamedPipes, openNamedPipe, readGnuTime, underGnuTime } from './system.js';

export const OUTPUT_LIMIT_MEBIBYTES = 64;
const STDERR_END_BYTES = 16_384;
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
  /** The start and the end of what it wrote there. */
  readonly stderr: string;
  /** Wall-clock time. */
  readonly seconds: number;
  /** User and system time of all its threads and processes, where that can be measured. */
  readonly cpuSeconds?: number;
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

/** A stack trace starts with its cause, and debugging output comes before a crash, so both ends are kept. */
class BothEnds {
  private kept = Buffer.alloc(0);
  private isCut = false;

  add(piece: Buffer): void {
    this.kept = Buffer.concat([this.kept, piece]);
    if (this.kept.length <= 2 * STDERR_END_BYTES) return;
    this.kept = Buffer.concat([this.kept.subarray(0, STDERR_END_BYTES), this.kept.subarray(-STDERR_END_BYTES)]);
    this.isCut = true;
  }

  toString(): string {
    if (!this.isCut) return this.kept.toString();
    return `${this.kept.subarray(0, STDERR_END_BYTES)}\n…\n${this.kept.subarray(STDERR_END_BYTES)}`;
  }
}

export interface Surroundings {
  /** Each run starts in an empty folder, and not in the user's. */
  readonly inScratch?: boolean;
  /** Added to our own environment. */
  readonly env?: Readonly<Record<string, string>>;
}

const unclosed = new Set<Program>();

function closeAll(): void {
  for (const program of unclosed) program.close();
}

/** Someone's program, run on one input at a time. Nothing that it starts outlives its run. */
export class Program {
  private readonly folder = mkdtempSync(join(tmpdir(), 'daywise-'));
  private readonly descendants = new Descendants(this.folder);
  private readonly gnuTime = findGnuTime();
  private readonly deepStack = deepStack();
  private readonly pipes = ['stdout', 'stderr'].map((name) => join(this.folder, name));
  private readonly hasPipes = makeNamedPipes(this.pipes);
  private readonly reportFile = join(this.folder, 'usage');

  constructor(
    private readonly command: readonly string[],
    private readonly surroundings: Surroundings = {},
  ) {
    if (unclosed.size === 0) process.on('exit', closeAll);
    unclosed.add(this);
  }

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
    const errors = new BothEnds();
    stdout.on('data', (piece: Buffer) => {
      written += piece.length;
      if (written > OUTPUT_LIMIT_MEBIBYTES * 2 ** 20) stop('output-limit');
      else pieces.push(piece);
    });
    stderr.on('data', (piece: Buffer) => errors.add(piece));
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
    unclosed.delete(this);
    if (unclosed.size === 0) process.off('exit', closeAll);
  }

  private start(input: Uint8Array): { child: ChildProcess; stdout: Readable; stderr: Readable } {
    // A file, so that a program may ignore its input, or read it in any way that it likes.
    const inputFile = join(this.folder, 'stdin');
    const scratch = join(this.folder, 'scratch');
    for (const stale of [inputFile, this.reportFile, scratch]) rmSync(stale, { recursive: true, force: true });
    const cwd = this.surroundings.inScratch ? scratch : undefined;
    if (cwd) mkdirSync(cwd);
    const env = { ...process.env, ...this.surroundings.env, [MARK]: this.folder };
    writeFileSync(inputFile, input);
    const pipes = this.hasPipes ? this.pipes.map(openNamedPipe) : [];
    const descriptors = [openSync(inputFile, 'r'), ...pipes.map(({ writer }) => writer)];
    const timed = this.gnuTime ? underGnuTime(this.gnuTime, this.reportFile, this.command) : this.command;
    const [file, ...words] = [...this.deepStack, ...timed];
    const child = spawn(file, words, { stdio: [...descriptors], cwd, env, detached: true, windowsHide: true });
    descriptors.forEach(closeSync);
    if (child.pid !== undefined) this.descendants.follow(child.pid);
    return { child, stdout: pipes[0]?.reader ?? child.stdout, stderr: pipes[1]?.reader ?? child.stderr };
  }
}
