// `npm start` shows an example of each thing that daywise plans; `npm start -- ARGS` runs any command.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';

function daywise(words, cwd) {
  const { status } = spawnSync(process.execPath, [resolve('dist/cli/daywise.cjs'), ...words], {
    stdio: 'inherit',
    cwd,
  });
  if (status !== 0) process.exit(status ?? 1);
}

if (process.argv.length > 2) {
  // npm moves to the package's folder, but the user's paths start from where they typed the command.
  daywise(process.argv.slice(2), process.env.INIT_CWD);
} else {
  const inputs = readdirSync('examples').filter((name) => name.endsWith('.in'));
  const solving = inputs.map((name) => `solve ${name.replace('.in', '')} examples/${name}`);
  const clinic = 'stock examples/clinic/stock.csv --offer examples/clinic/offer.csv --cover 6months --today 2027-01-04';
  for (const words of [...solving, clinic].map((line) => line.split(' '))) {
    console.log(`\n$ daywise ${words.join(' ')}`);
    daywise(words);
  }
}
