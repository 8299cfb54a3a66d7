import { readdirSync, watch } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN } from '../../../test/command.js';
import { COINS, ended, folder } from './run.js';

const PLAN = 'plan coins.csv --policy score';
const SEEN = {
  'coins.csv': COINS,
  '1.csv': 'round,item,worked\n1,cheap,no\n',
  '2.csv': 'round,item,worked\n2,fair,no\n',
};

test('every --observed counts, and a workbook keeps them all', async () => {
  const { run, json, write } = folder(SEEN);
  const both = `${PLAN} --observed 1.csv --observed 2.csv`;
  expect(await json(`${both} --write-sheet 3.xlsx`)).toMatchObject({ round: 3, items: ['dear'] });
  expect(await json(`${PLAN} --observed 3.xlsx`)).toMatchObject({ round: 3, spent: 3 });
  write('copy.csv', SEEN['1.csv']);
  const twice = '--observed 1.csv --observed copy.csv';
  expect((await run(`${PLAN} ${twice}`)).stdout).toContain(`${twice}\n`);
});

test.each(['--write-sheet', '--seed'])('%s does not swallow the next option', async (flag) => {
  const { run, cwd } = folder(SEEN);
  expect(await run(`${PLAN} ${flag} --json`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(flag),
  });
  expect(readdirSync(cwd)).not.toContain('--json');
});

test('a sheet on standard output is added to the log that it goes to', async () => {
  const { shell, read } = folder({ ...SEEN, log: 'earlier\n' });
  await shell(
    `"${process.execPath}" "${BIN}" ${PLAN} --write-sheet /dev/stdout --sheet-delimiter ";" --overwrite >> log`,
  );
  expect(read('log')).toMatch(
    /^earlier\nround;item;tried;[^]*Expected cost[^]*--observed round-1.csv/,
  );
});

test('Ctrl-C leaves no draft behind', async () => {
  const { start, cwd } = folder();
  const before = readdirSync(cwd);
  const child = start('generate random --items 300000 --output big.json');
  const watcher = watch(cwd, () => (watcher.close(), child.kill('SIGINT')));
  await ended(child);
  expect([child.signalCode, readdirSync(cwd)]).toEqual(['SIGINT', before]);
});
