import {
  chmodSync,
  statSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { readInstance } from '../src/index.js';
import { openFileSource, openSource, writeFileAtomic } from '../src/node/index.js';
import { refusal, sketch } from './support.js';

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'subcover-io-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test('a file of many pieces is read whole', async () => {
  const path = join(folder, 'pairs.csv');
  const ids = Array.from({ length: 30_000 }, (_, at) => `sensor é ${at}`);
  await writeFileAtomic(path, ['item,element\n', ids.map((id) => `"${id}",x\n`).join('')]);
  expect(sketch((await readInstance(await openSource(path))).model)).toEqual(
    ids.map((id) => `${id} [x]`),
  );
});

test('a folder is read with its subfolders, once, and without hidden files', async () => {
  mkdirSync(join(folder, 'a'));
  writeFileSync(join(folder, 'a', 'run1'), '1:1\n');
  writeFileSync(join(folder, 'a', 'run2'), '');
  writeFileSync(join(folder, '.hidden'), '2:1\n');
  symlinkSync(folder, join(folder, 'loop'), 'junction');
  expect(sketch((await readInstance(await openSource(folder))).model)).toEqual(['a 0.5[1]']);
});

test('a path that cannot be used is bad input', async () => {
  expect(await refusal(openSource(join(folder, 'missing')))).toContain('no such file');
  expect(await refusal(openFileSource(folder))).toContain('this is a folder');
  expect(await refusal(writeFileAtomic(join(folder, 'missing', 'a'), ''))).toContain(
    'no such file',
  );
});

test('a file is replaced only when asked, and only by a whole one', async () => {
  const path = join(folder, 'round.csv');
  await writeFileAtomic(path, 'old');
  expect(await refusal(writeFileAtomic(path, 'new'))).toContain('exists already');
  function* interrupted() {
    yield 'half';
    throw new Error('interrupted');
  }
  await expect(writeFileAtomic(path, interrupted(), { overwrite: true })).rejects.toThrow(
    'interrupted',
  );
  expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['old', ['round.csv']]);
  await writeFileAtomic(path, 'new', { overwrite: true });
  expect(readFileSync(path, 'utf8')).toBe('new');
});

test('a file that is replaced keeps its mode', async () => {
  const path = join(folder, 'shared.csv');
  writeFileSync(path, 'old');
  chmodSync(path, 0o666);
  await writeFileAtomic(path, 'new', { overwrite: true });
  expect(statSync(path).mode & 0o777).toBe(0o666);
});

test('a link that leads nowhere is skipped aloud', async () => {
  writeFileSync(join(folder, 'a'), '1:1\n');
  symlinkSync(join(folder, 'gone'), join(folder, 'b.info'));
  const { model, warnings } = await readInstance(await openSource(folder));
  expect([sketch(model), warnings]).toEqual([['a [1]'], [expect.stringContaining('"b.info"')]]);
});
