// Prints the milliseconds that a new process takes to read a workbook as the command does, and the count of its rows.
import { readFileSync } from 'node:fs';
import zlib from 'node:zlib';
import { plainSheet } from '../src/stock/import/workbook-cells.js';
import { readWorkbook } from '../src/tables/workbook/read.js';
import { lendZlib } from '../src/tables/zlib.js';

lendZlib(zlib);
const start = performance.now();
const { rows } = plainSheet(readWorkbook(readFileSync(process.argv[2]), 'zip')[0]);
console.log(`${performance.now() - start} ${rows.length}`);
