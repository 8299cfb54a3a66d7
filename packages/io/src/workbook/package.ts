export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const TYPES = 'application/vnd.openxmlformats-';

/** The entry for one of a workbook's parts in its list of content types. */
export function override(part: string, type: string): string {
  return `<Override PartName="/xl/${part}.xml" ContentType="${TYPES}officedocument.spreadsheetml.${type}+xml"/>`;
}
