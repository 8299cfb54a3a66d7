import { InputError } from '@subcover/types';

const ESCAPED: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** The values of a line, parted by commas or else by tabs. In a sparse row each has its number before it. */
export function valuesIn(text: string, place: string, { isSparse = false } = {}): string[] {
  const mark = text.includes(',') || !text.includes('\t') ? ',' : '\t';
  const values: string[] = [];
  let at = 0;
  const until = (isEnd: (character: string) => boolean): string => {
    const start = at;
    while (at < text.length && !isEnd(text[at])) at++;
    return text.slice(start, at);
  };
  const skipSpace = (): string => until((each) => each === mark || each > ' ');
  do {
    skipSpace();
    if (isSparse) values.push(until((each) => each <= ' ' || each === mark));
    skipSpace();
    const quote = text[at];
    if (quote === "'" || quote === '"') {
      const start = ++at;
      for (; at < text.length && text[at] !== quote; at++) if (text[at] === '\\') at++;
      values.push(
        text
          .slice(start, at++)
          .replace(/\\(.)/g, (_, next: string) => ESCAPED[next] ?? next)
          .trim(),
      );
      skipSpace();
      if (at > text.length || (at < text.length && text[at] !== mark && text[at] !== '%'))
        throw new InputError(
          place,
          "a quote does not close at the end of its value. Write a quote inside one as \\'.",
        );
    } else {
      const bare = until((each) => each === mark || (each === '%' && text[at - 1] <= ' ')).trim();
      values.push(bare === '?' ? '' : bare);
    }
  } while (text[at++] === mark);
  return values;
}
