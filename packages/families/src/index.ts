export { FAMILIES, familyNamed, type FamilyOptions } from './list.js';
export type { Matrix, Points, RowsData, Similarity } from './rows/data.js';
export type { ReadAmounts } from './amounts/data.js';
