/** Control characters, line separators, and the marks that reorder or hide text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff]/gu;
const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const LONGEST_QUOTE = 80;

/** The text with anything that could steer a terminal written as an escape, such as `\u001b`. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (mark) => NAMED[mark] ?? `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A user's text as a message shows it: printable, in quotes, and cut short if it is long. */
export function quote(text: string): string {
  return `"${printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}"`;
}

/** The first few of some texts, quoted. */
export function quoteSome(texts: readonly string[], most: number = 5): string {
  const head = texts.slice(0, most).map(quote).join(', ');
  return texts.length > most ? `${head} and ${texts.length - most} more` : head;
}
