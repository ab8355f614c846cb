export { sortByKey } from '../../kernel/sort.js';
export { findPicks, listStops } from './stop-loops.js';
export { assignRows, fillRows } from './table-loops.js';
