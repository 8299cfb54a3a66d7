import { SSF, type CellObject } from '@e965/xlsx';

const formats = SSF as { format(code: string, value: number, options: object): string };

const SECONDS_A_DAY = 86_400;
const DAYS_BEFORE_1970 = { 1900: 25_569, 1904: 24_107 };

export interface Dating {
  readonly is1904: boolean;
  /** Whether the cell's column has times of day, so that midnight is shown too. */
  readonly showsTimes: boolean;
}

/** The letters of a number format that stand for something, without its text and colours. */
function codesOf({ z }: CellObject): string {
  const code = typeof z === 'string' && z !== 'General' ? z.slice(0, 255) : '';
  return code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '').toLowerCase();
}

export function hasTimeOfDay(cell: CellObject): boolean {
  if (typeof cell.v !== 'number' || Number.isInteger(cell.v)) return false;
  return /[dy]/.test(codesOf(cell)) && Math.round(cell.v * SECONDS_A_DAY) % SECONDS_A_DAY !== 0;
}

/** A stored number as text, by its format where that changes what it means. */
export function numberText(cell: CellObject, value: number, dating: Dating): string {
  const codes = codesOf(cell);
  if (/[dmyhs]/.test(codes)) return momentText(cell, value, dating) ?? plain(value);
  if (codes.includes('%')) return `${plain(100 * value)}%`;
  const isPadded = /^00+$/.test(codes) && Number.isInteger(value) && value >= 0;
  return plain(value).padStart(isPadded ? codes.length : 0, '0');
}

/** Spreadsheets store 17 digits and show 15, so 0.1 + 0.2 reads as it looks. */
function plain(value: number): string {
  return Number.isInteger(value) ? String(BigInt(value)) : String(Number(value.toPrecision(15)));
}

/** A whole date and a time of day are ISO 8601, which no locale changes. The rest is as shown. */
function momentText(cell: CellObject, value: number, dating: Dating): string | undefined {
  const codes = codesOf(cell);
  const days = value - DAYS_BEFORE_1970[dating.is1904 ? 1904 : 1900];
  const moment = new Date(1000 * Math.round(days * SECONDS_A_DAY));
  if (!(value >= 0 && moment.getUTCFullYear() <= 9999)) return undefined;
  const [date, time] = moment
    .toISOString()
    .replace(/(?::00)?\.000Z$/, '')
    .split('T');
  if (codes.includes('y') && codes.includes('d'))
    return dating.showsTimes && codes.includes('h') ? `${date} ${time}` : date;
  if (!/[dy[]|mmm/.test(codes) && codes.includes('h') && value < 1) return time;
  try {
    return formats.format(String(cell.z), value, { date1904: dating.is1904 }).trim();
  } catch {
    return `${date} ${time}`;
  }
}
