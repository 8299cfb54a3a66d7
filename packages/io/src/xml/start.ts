import type { OpenFile } from '../text/open.js';

/** Room for a declaration, a licence in a comment, and the first tags. */
const START_LENGTH = 1 << 16;

/** The first tag's name and the first text, if the file begins as XML does. It may be all one line. */
export function xmlStart(file: OpenFile): { root: string; text: string } | undefined {
  if (!/^\s*</.test(file.head)) return undefined;
  let text = '';
  for (const chunk of file.text()) if ((text += chunk).length >= START_LENGTH) break;
  const root = /<([a-z][\w:.-]*)[\s/>]/i.exec(text.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1];
  return root === undefined ? undefined : { root, text };
}
