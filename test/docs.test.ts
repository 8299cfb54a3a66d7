import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT } from '../scripts/workspaces.js';
import { commandsIn } from './docs-commands.js';
import { matches, promisedOutput } from './docs-output.js';
import { blocksOf, brokenLinks } from './docs-page.js';
import { Scratch } from './docs-scratch.js';

const within = (folder: string, recursive = false) =>
  readdirSync(join(ROOT, folder), { recursive, encoding: 'utf8' }).map((path) =>
    join(folder, path),
  );

const pages = [
  ...within('.'),
  ...within('docs', true),
  ...within('examples'),
  ...[...within('packages'), ...within('apps'), ...within('examples')].map((folder) =>
    join(folder, 'README.md'),
  ),
]
  .filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)))
  .map((page) => ({ page, blocks: blocksOf(join(ROOT, page)) }));

const FAULTY = join(ROOT, 'test/fixtures/faulty.md');
const faultyBlocks = blocksOf(FAULTY);

let scratch: Scratch;
beforeAll(() => {
  scratch = new Scratch([...pages.flatMap(({ blocks }) => blocks), ...faultyBlocks]);
  return () => scratch.remove();
});

const isMissing = (program?: string) =>
  program !== undefined && spawnSync('sh', ['-c', `command -v ${program}`]).status !== 0;

it.for(pages)('$page does what it says', async ({ page, blocks: all }, { skip }) => {
  const blocks = all.filter(({ needs }) => !isMissing(needs));
  const links = brokenLinks(join(ROOT, page)).map((link) => `${page}: broken link to ${link}`);
  const faults = [...links, ...(await scratch.faultsOf(blocks))];
  expect(faults.length, faults.join('\n\n')).toBe(0);
  skip(blocks.length < all.length, 'The rest passes, but a block needs a program that is missing.');
});

describe('the check', () => {
  it('finds each fault of a faulty page, at its line', async () => {
    expect(await scratch.faultsOf(faultyBlocks)).toEqual([
      expect.stringMatching(/:6: Type .* is not assignable/),
      expect.stringMatching(/:11: exited with 1.*thrown on purpose/s),
      expect.stringMatching(/:15: the page says\n3\nbut it printed\n2/),
      expect.stringMatching(/:19: exited with 2/),
      expect.stringMatching(/:24: the page says\nnot a version/),
      expect.stringMatching(/:32: nothing here gives its output/),
    ]);
    const broken = ['missing.md', 'faulty.md#missing', 'missing.svg', 'missing.png'];
    expect(brokenLinks(FAULTY)).toEqual(broken);
  });

  it.each([
    ['a\n…\nd', 'a\nb\n\nc\nd\n', true],
    ['a\n…\nd', 'a\nd\n', true],
    ['…', '', true],
    ['a', 'a\nb\n', false],
    ['…\nb', 'ab\n', false],
    ['1.5', '105\n', false],
  ])('compares %j with %j', (expected, output, isMatch) => {
    expect(matches(expected, output)).toBe(isMatch);
  });

  it('expects only what a program promises', () => {
    const program = 'console.log(a);\nconsole.log(b); // => 1\nconsole.log(c);\n// => 2\n// => 3';
    expect(promisedOutput(program)).toBe('…\n1\n2\n3');
  });

  it('runs the command wherever it appears, and nothing else', () => {
    const block = '# subcover a\nnpx subcover b \\\n-c\ncat d | subcover e\nnpx --yes pnpm@10 test';
    expect(commandsIn(block)).toEqual(['subcover b -c', 'cat d | subcover e']);
    expect(commandsIn('npx --yes pnpm@10 example')).toEqual([expect.stringContaining('bin.js')]);
  });
});
