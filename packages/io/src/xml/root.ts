/** The name of the first tag, if the text begins as XML does. */
export function xmlRoot(head: string): string | undefined {
  if (!/^\s*</.test(head)) return undefined;
  return /<([a-z][\w:.-]*)[\s/>]/i.exec(head.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1];
}
