export { listGroups } from './digits.js';
export { printPairs, printRow } from './print.js';
export { scan } from './scan.js';
