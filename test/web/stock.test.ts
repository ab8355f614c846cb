import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { BROWSER } from '../support/browser.js';
import { daywise, folderWith, lines } from '../support/command.js';
import { workbook } from '../support/workbook.js';
import { download, drop, expectUsable, SCREENS, shows, visit, visitPage } from './visit.js';

const NASTY = '<img src=x onerror=alert(1)>';
const FILES = {
  'stock.xlsx': workbook({
    Lots: [
      ['Item', 'Lot', 'Varasto', 'Expiry', 'Store'],
      [NASTY, NASTY, 80, '10/04/2027', 'Main'],
      ['B', 'b1', 300, '01/02/2027', 'Main'],
      ['B', 'b2', 50, '01/02/2027', 'Annex'],
    ],
  }),
  'rates.csv': lines(`item,daily use / ${NASTY},1 / B,2`),
  'offer.csv': lines(`item\tquantity\texpiry\tprice / ${NASTY}\t50\t2027-02-19\t2`),
};
const FLAGS =
  '--column quantity=Varasto --dates dmy --where Store=Main --use rates.csv --offer offer.csv --today 2027-01-01 --cover 6months --use-factor 0.99';
const command = (cwd, out) => {
  daywise(['stock', 'stock.xlsx', ...FLAGS.split(' '), '--out', out], { cwd });
  return join(cwd, out);
};
const titles = (page) => page.locator('.items > tbody > tr > th').allInnerTexts();

describe.runIf(BROWSER)('a stock keeper', () => {
  test("goes from a dropped workbook to the command's plan", async () => {
    const page = await visitPage('#stock');
    await shows(page, 'Plan for 4 January 2027');
    await drop(page.getByRole('heading', { level: 1 }), 'stock.xlsx', FILES['stock.xlsx']);
    await shows(page, 'found no quantity column');
    await page.getByLabel('Quantity', { exact: true }).selectOption('Varasto');
    await page.getByRole('button', { name: 'Day first' }).click();
    await shows(page, 'rows are pooled');
    await page.getByLabel('Keep only rows where').selectOption('Store');
    await page.getByLabel('is', { exact: true }).fill('Main');
    await page.keyboard.press('Enter');
    await shows(page, 'kept 2 of 3 rows');
    for (const [item, rate] of [
      [NASTY, '1/day'],
      ['B', '14 a week'],
    ]) {
      await page.getByLabel(`Rate of use for ${item}`).fill(rate);
      await page.keyboard.press('Enter');
    }
    await page.getByLabel('Paste offer cells').fill(FILES['offer.csv']);
    await page.getByLabel('Today').fill('2027-01-01');
    await page.getByLabel('Stock should last').fill('6 months');
    await page.getByLabel('What if use falls?').press('ArrowLeft');
    await shows(page, 'multiplied by 0.99');

    await page.getByRole('button', { name: NASTY }).press('Enter');
    await shows(page, 'Take 19 of the 50 offered, for 38.00: more would push your own stock past 10 April 2027.');
    await page.getByRole('img', { name: `${NASTY}: stock by lot` }).waitFor();
    expect(await page.locator('img').count()).toBe(0);
    await expectUsable(page);

    const cwd = folderWith(FILES);
    expect((await download(page, 'CSV')).toString()).toBe(readFileSync(command(cwd, 'plan.csv'), 'utf8'));
    const [ours, theirs] = await Promise.all(
      [await download(page, 'XLSX'), command(cwd, 'plan.xlsx')].map((file) => readWorkbook(file)),
    );
    expect(ours.slice(0, 3)).toEqual(theirs.slice(0, 3));
    expect((await download(page, 'Report')).toString()).toContain('Take 19 of the 50 offered');
  });

  test('is asked about each file apart, and keeps no typed rate for another stock', async () => {
    const page = await visitPage('#stock');
    const choose = (label, name, table) =>
      page.getByLabel(label).setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(lines(table)) });
    await choose('Choose offer file', 'export.csv', 'item,quantity,expiry / A,1,');
    await choose('Choose stock file', 'export.csv', 'item,quantity,expiry,use / A,9,,7');
    await page.getByRole('button', { name: 'Per week' }).click();
    await page.getByRole('button', { name: 'A', exact: true }).click();
    await page.getByLabel('Rate of use for A').fill('1,5/day');
    await page.keyboard.press('Enter');
    await shows(page, 'in place of any in the files: A 1.5/day');
    await choose('Choose stock file', 'other.csv', 'item,quantity,expiry,daily use / A,9,,3');
    await shows(page, 'other.csv: read as');
    expect(JSON.parse(await download(page, 'JSON')).items[0].dailyUse).toBe(3);
  });

  test('searches and sorts 100,000 lots', async () => {
    const rows = Array.from({ length: 100_000 }, (_, i) => `M${i % 10_000},${1 + (i % 10_000)},2030-01-31,1`);
    const page = await visitPage('');
    await page.getByLabel('Choose stock file').setInputFiles({
      name: 'big.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(`item,quantity,expiry,daily use\n${rows.join('\n')}`),
    });
    await shows(page, '1 to 50 of 10,000');
    await page.getByRole('button', { name: 'Held' }).click();
    await expect.poll(async () => (await titles(page))[0], { timeout: 30_000 }).toBe('M9999');
    await page.getByLabel('Search').fill('m4242');
    await expect.poll(() => titles(page), { timeout: 30_000 }).toEqual(['M4242']);
    expect((await download(page, 'Report')).length).toBeLessThan(2e6);
  });

  test.each(SCREENS)('can use the page and the report at $viewport.width px in $colorScheme', async (screen) => {
    const page = await visitPage('#stock', screen);
    await page.getByRole('button', { name: 'Rehydration salts' }).click();
    await page.getByText('How the stock file was read').click();
    await shows(page, 'Will expire unused');
    await expectUsable(page);

    const report = await visit(command(folderWith(FILES), 'plan.html'), '', screen);
    await report.getByRole('heading', { name: NASTY }).waitFor();
    expect(await report.locator('img').count()).toBe(0);
    await expectUsable(report);
  });
});
