import { quote } from '@subcover/types/internal';
import { headerKey, idIn, type HeadedTable } from './header.js';
import { givenDelimiter, SPACES } from './delimiter.js';

/** A list as Python, JSON, R or PostgreSQL writes it. */
const BRACKETED = /^(?:\[([^]*)\]|\{([^]*)\}|c?\(([^]*)\))$/;
const QUOTED_LIST = /^(?:[[{]|c?\()\s*['"][^]*['"],?\s*[\]})]$/;
const EMPTY_LIST = /^(?:\[\s*\]|\{\s*\}|\(\s*\)|set\(\)|character\(0\))$/;
const SAMPLED = 1000;

export type ListFlag = '--split' | '--split-items';

/** What parts a column's cells into ids: the given mark, or commas if they are lists of quoted ids. */
export function splitterOf(
  headed: HeadedTable,
  column: number | undefined,
  given: string | undefined,
  flag: ListFlag,
): ((cell: string) => string[]) | undefined {
  if (given === '') return undefined;
  let mark = given === 'newline' ? '\n' : givenDelimiter(given, flag);
  if (mark === undefined) {
    const cells = headed.sample
      .map((row) => idIn(row, column))
      .filter((cell) => cell && !EMPTY_LIST.test(cell));
    // A pair in round brackets is as likely to be one id, such as an edge.
    if (!cells.some((cell) => cell[0] !== '(') || !cells.every((cell) => QUOTED_LIST.test(cell)))
      return undefined;
    headed.table.remarks.note(
      `${headed.table.name}: cells such as ${quote(cells[0])} were read as lists. To keep them whole, give ${flag} "".`,
    );
    mark = ',';
  }
  const stop = mark === SPACES ? '\\s' : `\\u{${mark.charCodeAt(0).toString(16)}}\\n`;
  const part = new RegExp(
    `(['"])((?:\\\\.|(?!\\1)[^\\\\]){0,10000})\\1(?= *(?:[${stop}]|$))|[^${stop}\\s][^${stop}]*`,
    'gu',
  );
  return (cell) => {
    if (EMPTY_LIST.test(cell)) return [];
    const inside = BRACKETED.exec(cell)?.slice(1).join('');
    const list =
      inside === undefined || /^[^([]*[)\]]/.test(inside.replace(/'[^']*'|"[^"]*"/g, ''))
        ? cell
        : inside;
    return Array.from(list.matchAll(part), ([whole, , quoted]) =>
      (quoted?.replace(/\\(['"\\])/g, '$1') ?? whole).trim(),
    ).filter(Boolean);
  };
}

/** Warns if the ids that a column gave were probably meant as several each. */
export function remarkOnLists(
  { table, headers }: HeadedTable,
  column: number,
  ids: readonly string[],
  { flag, hasOneEach }: { flag: ListFlag; hasOneEach: boolean },
): void {
  const header = headers[column].toLowerCase();
  const isPlural = headerKey(header) !== header && /[^s]s$|list/.test(header);
  for (const mark of [';', '|', ',', '\n', ...(hasOneEach ? [SPACES] : [])]) {
    const list = likelyList(ids, mark, isPlural || hasOneEach);
    if (list === undefined) continue;
    const shown = { [SPACES]: 'space', '\n': 'newline' }[mark] ?? `"${mark}"`;
    const kind = flag === '--split' ? 'element' : 'item';
    const problem = `${quote(list)} looks like a list, but was read as one ${kind}.`;
    return table.remarks.warn(
      table.name,
      `${problem} To part it, give ${flag} ${shown}; to keep it, ${flag} "".`,
    );
  }
}

/** Names such as "Lee, Ann" and points such as "4,4" have fixed places for their parts. Lists do not. */
function likelyList(ids: readonly string[], mark: string, isExpected: boolean): string | undefined {
  const parted = ids
    .filter((id) => id.includes(mark))
    .slice(0, SAMPLED)
    .map((id) => ({
      id,
      parts: id
        .split(mark, SAMPLED)
        .map((part) => part.trim())
        .filter(Boolean),
    }))
    .filter(({ parts }) => parts.length > 1);
  if (parted.length === 0) return undefined;
  const isFixed = parted.every(({ parts }) => parts.length === parted[0].parts.length);
  if (isFixed && parted.some(({ parts }) => new Set(parts).size < parts.length)) return undefined;
  const holders = new Map<string, { id: string; length: number; at: number }>();
  for (const { id, parts } of parted) {
    for (const [at, part] of parts.entries()) {
      const earlier = holders.get(part);
      if (earlier && (earlier.length !== parts.length || earlier.at !== at)) return id;
      holders.set(part, { id, length: parts.length, at });
    }
  }
  const alone = ids.find((id) => holders.has(id));
  if (alone !== undefined) return holders.get(alone)?.id;
  const isWords = mark === SPACES ? /(?:^| )\D+(?: |$)/ : /^\p{Lu}[^,]*, \p{Lu}[^,]*$/u;
  return parted.find(({ id }) => /^[[{].*[\]}]$/.test(id) || (isExpected && !isWords.test(id)))?.id;
}
