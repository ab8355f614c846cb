// Installs and builds whatever is missing or out of date. Plain JavaScript, because nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));

function npm(...words) {
  // Stdin and stdout are left for the command that follows.
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...words], { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}
const sources = ['package.json', ...['src', 'scripts', 'examples', 'campaign'].flatMap(filesIn)];
if (sources.some((path) => changedAt(path) > changedAt('dist/.built'))) npm('run', '--silent', 'build');
