import { expect, test } from 'vitest';
import { runFolder, running } from './runs.js';

/** `quick` solves three problems in 0.2 s, and `slow` solves the other two in 50. */
const RUNS = [1, 2, 3, 4, 5].map((at) =>
  at <= 3
    ? `p${at},1,quick,0.2,ok\np${at},1,slow,60,timeout\n`
    : `p${at},1,quick,60,timeout\np${at},1,slow,50,ok\n`,
);
const FILES = {
  'runs.csv': `instance_id,repetition,algorithm,runtime,runstatus\n${RUNS.join('')}`,
};
const OPTIONS = 'runs.csv --runs exhaustive --limits --budget 60 --trials 10';

test("ASlib's columns need no flags, and its problems are not taken for a time series", async () => {
  const rows = Array.from({ length: 80 }, (_, at) =>
    ['a', 'b'].map((id) => `${at},${id},${1 + at},${at < 40 ? 'ok' : 'timeout'}\n`).join(''),
  ).join('');
  const { run } = runFolder({
    'aslib.csv': `instance_id,algorithm,runtime,runstatus\n${rows}`,
    'plain.csv': `run,item,cost,status\n${rows}`,
  });
  const orderOf = async (line: string) =>
    JSON.parse((await run(`plan ${line} --policy rate --json`.split(' '))).stdout).log.order;
  expect(await orderOf('aslib.csv')).toBe('none');
  expect(await orderOf('plain.csv --covers-when status=ok')).toBe('time');
  expect(await orderOf('plain.csv --covers-when status=ok --limits')).toBe('none');
  expect(await orderOf('plain.csv --covers-when status=ok --limits --run-order time')).toBe('time');
});

test('a sheet shows the limits, and a failed try pays its own unless it says less', async () => {
  const { run, lines, write } = runFolder(FILES);
  const plan = async (more: string) => run(`plan ${OPTIONS} ${more}`.split(' '));
  expect((await plan('--write-sheet one.csv')).stdout).toMatch(/quick +0\.2 .*\n.*slow +59\.8 /);
  const [header, ...rows] = lines('one.csv');
  expect(header).toMatch(/^round,item,stop at,worked,may cover,really paid,/);
  expect(rows).toEqual(['1,quick,0.2,,found,,', '1,slow,59.8,,found,,']);

  write('one.csv', `${header}\n1,quick,0.2,no,found,,\n1,slow,59.8,no,found,5,\n`);
  const second = JSON.parse((await plan('--observed one.csv --write-sheet two.csv --json')).stdout);
  // `slow` ended by itself, so only `quick` may come again.
  expect(second).toMatchObject({ spent: 5.2, items: ['quick'], limits: [54.8] });
  write('two.csv', lines('two.csv').join('\n').replace('54.8,,', '54.8,no,'));
  const end = JSON.parse((await plan('--observed two.csv --json')).stdout);
  expect(end).toMatchObject({ status: 'done', reason: 'budget', round: 3 });
  expect(end.spent).toBeCloseTo(60, 9);
});

test('run ends a command at its limit, whatever it has written, and records what each try paid', async () => {
  const { run, state, lines } = runFolder(FILES);
  const script =
    'echo $SUBCOVER_LIMIT >> limits; [ $SUBCOVER_ITEM = slow ] && exit 0; trap "" TERM; echo found > $SUBCOVER_RESULT; sleep 600';
  const { status, stdout } = await run(running(OPTIONS, script));
  const [[quick, slow]] = state().rounds;
  expect([status, JSON.parse(stdout).reason]).toEqual([0, 'reached']);
  expect(quick).toEqual({ item: 'quick', covered: [], cost: 0.2, stopped: true });
  expect(slow).toMatchObject({ item: 'slow', covered: ['found'], stopped: false });
  expect(slow.cost).toBeLessThan(30);
  expect(lines('limits').at(-1)).toBe('59.8');
});
