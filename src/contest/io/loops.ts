export { listGroups, printPairs, printRow } from './digits.js';
export { scan } from './scan.js';
