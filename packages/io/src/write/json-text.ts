import { printable } from '@subcover/types/internal';

/** A JSON string that is also safe to print: `printable` writes its escapes as JSON does. */
export function jsonText(text: string): string {
  return printable(JSON.stringify(text));
}
