export { KeyError } from '../errors.ts';
export type { KeyRange } from './b-tree.ts';
export { CountTable } from './count-table.ts';
export { DefaultTable } from './default-table.ts';
export { indexBy, OrderedTable } from './ordered-table.ts';
export { SortedTable } from './sorted-table.ts';
export { type FormatOptions, StringTable, type StringTableMode } from './string-table.ts';
export type { Table } from './table.ts';
