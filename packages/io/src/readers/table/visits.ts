import type { ReadOptions } from '../../reading.js';
import { headerKey, idIn, type HeadedTable } from '../../table/header.js';
import { isMissing, parseNumberText } from '../../table/number-text.js';
import { isMark, isText } from '../matrix/cells.js';

const VISIT = /^(y|o|occ|occasion|visit|survey|rep|replicate|det|obs|night|count)[ ._-]?(\d+)$/i;

/** The columns that are numbered like visits to a site, such as `y.1` to `y.3`, and hold counts. */
export function numberedVisits({ headers, sample }: HeadedTable): number[] {
  const stems = headers.map((header) => VISIT.exec(header)?.[1].toLowerCase());
  const isCount = (cell: string): boolean =>
    /^\d+(?:\.0)?$/.test(cell) || (isMark(cell) && !/\d/.test(cell));
  const families = [...new Set(stems)]
    .filter((stem) => stem !== undefined)
    .map((stem) => [...stems.keys()].filter((at) => stems[at] === stem));
  const fits = (own: number[]): boolean =>
    own.length > 1 && sample.every((row) => own.every((at) => isCount(idIn(row, at))));
  return families.find(fits) ?? [];
}

/**
 * The columns that are each a visit. Numbered columns may be a matrix's elements too, so they are
 * taken unasked only if they are named as `unmarked` names them, or the table is no matrix.
 */
export function visitColumns(headed: HeadedTable, options: ReadOptions): number[] {
  if (options.visitColumns !== undefined)
    return headed.columns(options.visitColumns, '--visit-columns');
  if (options.transpose || options.within !== undefined || options.cellColumns) return [];
  const { headers, sample } = headed;
  const visits = numberedVisits(headed);
  if (visits.length === 0 || /^y\.\d/.test(headers[visits[0]])) return visits;
  const isFact = (at: number): boolean =>
    ['cost', 'probability'].includes(headerKey(headers[at])) ||
    headed.find(options.costColumn ?? '') === at;
  const holds = (at: number, fits: (cell: string) => unknown): boolean =>
    sample.some((row) => fits(idIn(row, at)));
  const hasCovariates = headers.some(
    (_, at) =>
      at > 0 &&
      !visits.includes(at) &&
      !isFact(at) &&
      holds(at, (cell) => !isMark(cell) && parseNumberText(cell)),
  );
  const hasElements =
    !!options.elementColumn ||
    headers.some((each, at) => isSpeciesHeader(each) && holds(at, isText));
  return hasCovariates || hasElements ? visits : [];
}

export function isSpeciesHeader(header: string): boolean {
  return /^(?:specie|taxon)$/.test(headerKey(header));
}

/** Runs go by their numbers where the headers differ in nothing else. */
export function visitIds(headers: readonly string[]): string[] {
  const stems = new Set(headers.map((header) => /^\D+(?=\d+$)/.exec(header)?.[0]));
  return stems.size === 1 && !stems.has(undefined)
    ? headers.map((each) => each.replace(/^\D+/, ''))
    : [...headers];
}

/** What occupancy programs write for a visit that was not made. */
export function wasNotMade(cell: string): boolean {
  return isMissing(cell) || /^(?:\.|nan)$/i.test(cell);
}
