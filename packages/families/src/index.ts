export { FAMILIES, familyNamed, type FamilyOptions } from './list.js';
