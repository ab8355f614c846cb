// Node cannot ask what a finished child used. GNU time can, so programs run under it where it is installed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';

export function findGnuTime(): string | undefined {
  return ['time', 'gtime'].find((name) => {
    const { stdout, stderr } = spawnSync(name, ['--version'], { encoding: 'utf8' });
    return /GNU time/i.test(`${stdout}${stderr}`);
  });
}

export function underGnuTime(time: string, reportFile: string, command: readonly string[]): string[] {
  return [time, '-f', 'peak %M', '-o', reportFile, '--', ...command];
}

/** The program's peak memory in KiB, and the signal that ended it. Neither is there if GNU time itself was killed. */
export function readGnuTime(reportFile: string): { peak?: number; signal?: string } {
  let report = '';
  try {
    report = readFileSync(reportFile, 'utf8');
  } catch {
    return {};
  }
  const [peak, signal] = [/^peak (\d+)/m, /signal (\d+)/].map((pattern) => Number(pattern.exec(report)?.[1]));
  const name = Object.entries(constants.signals).find(([, number]) => number === signal)?.[0];
  return { peak: peak || undefined, signal: signal ? (name ?? `signal ${signal}`) : undefined };
}
