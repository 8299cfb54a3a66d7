import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';

/** A fenced block. `output` is the `text` block that comes right after it. */
export interface Block {
  readonly place: string;
  readonly language: string;
  readonly text: string;
  readonly file?: string;
  /** Whether every line of a shell block is run, and not only those that call the command. */
  readonly isWhole: boolean;
  /** A program from outside npm that the block cannot run without. */
  readonly needs?: string;
  readonly output?: string;
}

function tokensOf(markdown: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens.filter(({ type }) => type !== 'space');
}

export function blocksOf(page: string): Block[] {
  const markdown = readFileSync(page, 'utf8');
  let offset = 0;
  return tokensOf(markdown).flatMap((token, index, tokens) => {
    if (token.type !== 'code' || !token.lang) return [];
    offset = markdown.indexOf('```' + token.lang, offset) + 1;
    const next = tokens[index + 1];
    return {
      place: `${page}:${markdown.slice(0, offset).split('\n').length}`,
      language: token.lang.split(' ')[0],
      text: token.text,
      file: / file=(\S+)/.exec(token.lang)?.[1],
      isWhole: token.lang.split(' ').includes('whole'),
      needs: / needs=(\S+)/.exec(token.lang)?.[1],
      output: next?.type === 'code' && next.lang === 'text' ? next.text : undefined,
    };
  });
}

/** The relative links and images that lead to no file, or to no heading in it. */
export function brokenLinks(page: string): string[] {
  return tokensOf(readFileSync(page, 'utf8'))
    .flatMap(addressesIn)
    .filter((address) => !/^[a-z]+:/i.test(address))
    .filter((address) => {
      const [path, anchor] = address.split('#').map(decodeURIComponent);
      const target = path === '' ? page : resolve(dirname(page), path);
      if (!existsSync(target)) return true;
      return anchor !== undefined && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
    });
}

function addressesIn(token: Token): string[] {
  if (token.type === 'link' || token.type === 'image') return [token.href];
  if (token.type !== 'html') return [];
  return [...token.raw.matchAll(/\b(?:href|src|srcset)="([^"]+)"/g)].map((match) => match[1]);
}

function anchorsOf(page: string): string[] {
  const slugger = new GithubSlugger();
  return tokensOf(readFileSync(page, 'utf8')).flatMap((token) =>
    token.type === 'heading' ? slugger.slug(token.text) : [],
  );
}
