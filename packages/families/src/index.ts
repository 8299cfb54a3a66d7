export { FAMILIES, familyNamed, type FamilyOptions } from './list.js';
export type { Matrix, Points, RowsData, Similarity } from './rows/data.js';
