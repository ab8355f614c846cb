export { printPairs, printRow } from './print.js';
export { scan } from './scan.js';
