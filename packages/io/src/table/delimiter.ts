import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';

/** Stands for any run of white space. */
export const SPACES = ' ';

/** The comma comes last: a file that is split as well by another has commas inside its cells. */
const CANDIDATES = ['\t', ';', '|', ','];
const NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', SPACES],
  ['comma', ','],
  ['semicolon', ';'],
]);

export function givenDelimiter(
  given: string | undefined,
  flag: string = '--delimiter',
): string | undefined {
  if (given === undefined) return undefined;
  const delimiter = NAMES.get(given.toLowerCase()) ?? given;
  if (delimiter.length === 1 && !'"\r\n\ufeff'.includes(delimiter)) return delimiter;
  const fix = 'Give one character, or "tab" or "space".';
  throw new InputError(flag, `${quote(given)} cannot part cells. ${fix}`);
}

/** The delimiter that brings out known headers, else the one that parts most of the lines. */
export function chooseDelimiter(
  lines: readonly string[],
  isHeader: (cell: string) => boolean = () => false,
): string {
  let best = SPACES;
  let bestScore = 0;
  for (const candidate of CANDIDATES) {
    const rows = lines.map((line) => roughCells(line, candidate)).filter((row) => row.length > 1);
    const headers = Math.max(0, ...rows.map((row) => row.slice(0, 100).filter(isHeader).length));
    // A title or a note need not be parted, so most lines count the same as all.
    const share = rows.length / lines.length;
    const score = 2 * Math.min(headers, 2) + (share >= 0.75 ? 1 : share >= 0.4 ? share : 0);
    if (score > bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

/** Good enough to choose by: a delimiter inside quotes does not count. */
function roughCells(line: string, delimiter: string): string[] {
  const unquoted = line.replace(/"([^"]*)"/g, (_, cell: string) => cell.replaceAll(delimiter, '_'));
  return unquoted.split(delimiter).map((cell) => cell.trim());
}
