import { readdirSync, readFileSync } from 'node:fs';

/** Set in a program's environment, so that a process which has left its session and lost its parent is still known. */
export const MARK = 'DAYWISE_JUDGE';

function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

function listProcesses(): number[] {
  try {
    return readdirSync('/proc').map(Number).filter(Number.isInteger);
  } catch {
    return [];
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has already gone.
  }
}

/** The processes that a program has started. Without Linux's /proc, only its process group can be reached. */
export class Descendants {
  private root = 0;
  private ours = new Set<number>();
  private strangers = new Set<number>();

  constructor(private readonly mark: string) {}

  /** `root` leads its own session. */
  follow(root: number): void {
    this.root = root;
    this.ours = new Set([root]);
  }

  /** The greatest peak of any one of them, and what they hold together now, in KiB. Zero where /proc does not say. */
  memory(): { peak: number; held: number } {
    const statuses = this.living().map((pid) => readProc(pid, 'status'));
    const kibibytes = (name: RegExp): number[] => statuses.map((status) => Number(name.exec(status)?.[1] ?? 0));
    return {
      peak: Math.max(0, ...kibibytes(/VmHWM:\s*(\d+)/)),
      held: kibibytes(/RssAnon:\s*(\d+)/).reduce((sum, each) => sum + each, 0),
    };
  }

  killAll(): void {
    if (this.root === 0) return;
    // Listed before the group is killed, while children still name their parents.
    let living = this.living();
    kill(process.platform === 'win32' ? this.root : -this.root);
    for (const giveUp = performance.now() + 1000; living.length > 0 && performance.now() < giveUp; ) {
      living.forEach(kill);
      living = this.living();
    }
    this.root = 0;
  }

  private living(): number[] {
    const all = listProcesses();
    this.strangers = new Set(all.filter((pid) => this.strangers.has(pid)));
    const living: number[] = [];
    for (const pid of all.filter((each) => !this.strangers.has(each))) {
      const stat = readProc(pid, 'stat');
      const [state, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      const isOurs =
        this.ours.has(pid) ||
        this.ours.has(Number(parent)) ||
        Number(session) === this.root ||
        readProc(pid, 'environ').includes(`${MARK}=${this.mark}\0`);
      (isOurs ? this.ours : this.strangers).add(pid);
      if (isOurs && stat !== '' && state !== 'Z') living.push(pid);
    }
    return living;
  }
}
