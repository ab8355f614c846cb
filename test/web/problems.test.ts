import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BROWSER } from '../support/browser.js';
import { daywise, folderWith } from '../support/command.js';
import { download, drop, expectUsable, SCREENS, shows, visit, visitPage } from './visit.js';

describe.runIf(BROWSER).each([
  {
    name: 'milk',
    example: 'Buy 5 of',
    step: 'Day 0: drink',
    input: '2 1 1\n0 0\n5',
    answer: 'the answer is -1',
    output: '-1',
  },
  {
    name: 'change',
    example: 'costs 485',
    step: 'Day 1: 135 is owed',
    input: '1 0\n23\n2',
    answer: 'costs 154',
    output: '154 1 0',
  },
  {
    name: 'envelopes',
    example: 'to 12 coins',
    step: 'Moment 1: the collector is disturbed',
    input: '1 0 1\n1 1 1 13',
    answer: 'to 13 coins',
    output: '13',
  },
])('$name', ({ name, example, step, input, answer, output }) => {
  test('is answered, stepped through, edited, checked and generated', async () => {
    const page = await visitPage(`#${name}`);
    await shows(page, example);
    await page.getByRole('button', { name: 'Next' }).press('Enter');
    await shows(page, step);

    await page.getByLabel('Input', { exact: true }).fill(input.replace('\n', '\nx'));
    await page.getByRole('button', { name: 'Go to line 2' }).click();
    expect(await page.evaluate(() => document.activeElement.selectionStart)).toBe(input.indexOf('\n') + 1);
    await drop(page.getByLabel('Input', { exact: true }), 'a.in', Buffer.from(`\ufeff${input}`, 'utf16le'));
    await shows(page, answer);
    await page.getByLabel('Your output').fill(output);
    await shows(page, 'Accepted:');
    await page.getByLabel('Your output').fill(`${output} 7`);
    await shows(page, 'Wrong format:');

    await page.getByLabel('Size').selectOption('max');
    await page.getByRole('button', { name: 'Generate' }).click();
    await shows(page, 'Summarised');
    const generated = daywise(['generate', name, '--size', 'max', '--shape', 'wrong-greedy']).stdout;
    expect((await download(page, 'Output')).toString() === daywise(['solve', name], { input: generated }).stdout).toBe(
      true,
    );
  });

  test.each(SCREENS)('its view and report can be used at $viewport.width px in $colorScheme', async (screen) => {
    const page = await visitPage('', screen);
    await page.getByRole('link', { name }).press('Enter');
    await shows(page, example);
    await expectUsable(page);

    const path = join(folderWith(), 'report.html');
    daywise(['explain', name, resolve(`examples/${name}.in`), '--out', path]);
    await expectUsable(await visit(path, '', screen));
  });

  test('its chart is well-formed SVG', async () => {
    const path = join(folderWith(), 'chart.svg');
    daywise(['explain', name, resolve(`examples/${name}.in`), '--out', path]);
    const page = await visit(path);
    expect(
      await page.evaluate(() => [
        document.documentElement instanceof SVGSVGElement,
        document.querySelector('parsererror'),
      ]),
    ).toEqual([true, null]);
  });
});
