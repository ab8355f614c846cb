// Runs the docs' examples. In a `console` block, each `$ ` line must print what follows it; in a `js` block, the
// program must print what its `// →` comments say.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, shell } from './support/command.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );
const withoutMeasurements = (output) =>
  output
    .replace(/ *[\d.]+ (s|MiB)\b/g, ' _')
    .replace(/ +$/gm, '')
    .trim();

test.each(pages.filter((page) => blocksOf(page, 'console').length > 0))('the commands in %s', (page) => {
  const cwd = folderWith();
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  for (const step of blocksOf(page, 'console').flatMap((block) => block.split(/^\$ /m).slice(1))) {
    const [line, ...expected] = step.replaceAll('\\\n', '').split('\n');
    expect(withoutMeasurements(shell(`exec 2>&1; ${line}`, cwd).stdout), line).toBe(
      withoutMeasurements(expected.join('\n')),
    );
  }
});

test.each(pages.flatMap((page) => blocksOf(page, 'js').map((code) => [page, code])))(
  'a program in %s',
  (_page, code) => {
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8' });
    expect(stderr).toBe('');
    expect(stdout.trim().split('\n')).toEqual([...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line));
  },
);

test.each(pages)('the links in %s lead somewhere', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
