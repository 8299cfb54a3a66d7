import { expect, test } from 'vitest';
import { COINS } from './run.js';
import { runFolder } from './runs.js';

const JOB = 'run log.csv --only tests.txt --until-failure --append-log log.csv';

function suite(files: Record<string, string> = {}) {
  const place = runFolder({ 'tests.txt': 'a\nb\nc\n', ...files });
  const build = async (broken: string, line: string = JOB) => {
    place.write('started', '');
    const script = `echo {} >> started; [ {} != ${broken} ]`;
    const { status, stdout, stderr } = await place.run([
      ...line.split(' '),
      '--',
      'sh',
      '-c',
      script,
    ]);
    return { status, stdout, stderr, started: place.lines('started') };
  };
  return { ...place, build };
}

test('a job starts its log, runs every test while all pass, and stops at a failure with 4', async () => {
  const { build, lines, write } = suite();
  for (let day = 0; day < 3; day++) {
    const { status, started, stderr } = await build('none');
    expect([status, started.toSorted()]).toEqual([0, ['a', 'b', 'c']]);
    expect(stderr).not.toMatch(/warning/);
  }
  expect(lines('log.csv')[4]).toMatch(/^2,[abc],,0\.\d{4}$/);

  write('tests.txt', 'a\nc\nnew\n');
  const broken = await build('c');
  expect([broken.status, broken.started.at(-1)]).toEqual([4, 'c']);
  expect(broken.started).not.toContain('b');
  expect(lines('log.csv').at(-1)).toMatch(/^4,c,found,/);
  expect(JSON.parse((await build('new', `${JOB} --json`)).stdout).failed).toEqual(['new']);
});

test('a test that has always failed may pass, and then the others still run', async () => {
  const log = [1, 2, 3, 4, 5].map((run) => `${run},a,,1\n${run},b,,2\n${run},c,found,1\n`).join('');
  const { build } = suite({ 'log.csv': `run,item,element,cost\n${log}` });
  expect(await build('none')).toMatchObject({
    status: 0,
    started: ['c', 'a', 'b'],
    stderr: expect.stringMatching(/"c" failed in every/),
  });
});

test('a finished state keeps its verdict, and adds nothing to the log', async () => {
  const { build, read } = suite();
  const line = `${JOB} --observed state.json`;
  await build('b', line);
  const log = read('log.csv');
  expect(await build('none', line)).toMatchObject({ status: 4, started: [] });
  expect(read('log.csv')).toBe(log);
});

test('any run can be logged, and costs that are not seconds stay what is paid', async () => {
  const { build, lines, state } = suite({ 'coins.csv': COINS });
  await build('cheap', 'run coins.csv --rounds 1 --observed state.json --append-log log.csv');
  expect(lines('log.csv').join()).toMatch(
    /^run,item,element,cost,1,cheap,,0\.\d+,1,fair,a,0\.\d+$/,
  );
  expect(state().rounds[0][1].cost).toBe(2);
});

test.each([
  ['run log.csv --until-failure --append-log log.csv', /no such log yet.*--only/],
  ['run harbour.json --until-failure', /--until-failure: .* elements/],
  [`${JOB} --target 0`, /cannot be used with/],
  ['run harbour.json --observed s.json --append-log s.json', /--observed names this file too/],
])('%s is refused', async (line, message) => {
  const { build, has } = suite();
  expect(await build('a', line)).toMatchObject({
    status: 2,
    started: [],
    stderr: expect.stringMatching(message),
  });
  expect(has('log.csv')).toBe(false);
});
