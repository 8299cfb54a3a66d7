import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COINS, ended } from './run.js';
import { idsIn, instanceOf, runFolder, running } from './runs.js';

const coins = () => runFolder({ 'coins.csv': COINS });
const ONE_ROUND = 'coins.csv --rounds 1 --policy score';

test('a run stops at the stop value, and ends with the document that plan gives for its state', async () => {
  const { start, run, state, json, lines } = coins();
  const { status, stdout, stderr } = await ended(
    start(running(ONE_ROUND, 'echo noise; [ $SUBCOVER_ITEM = fair ]')),
  );
  expect(status).toBe(0);
  expect(state()).toEqual({
    version: 1,
    rounds: [
      [
        { item: 'cheap', covered: [], cost: 1 },
        { item: 'fair', covered: ['a'], cost: 2 },
      ],
    ],
  });
  expect(JSON.parse(stdout)).toMatchObject({ status: 'done', spent: 3 });
  expect(JSON.parse(stdout)).toEqual(await json(`plan ${ONE_ROUND} --observed state.json`));
  expect(stderr).toMatch(/Round 1 of 1.*noise.*cheap added nothing \(status 1\).*fair added 1/s);

  expect((await run(running(ONE_ROUND, 'true'))).stdout).toBe(stdout);
  expect(lines('started')).toEqual(['cheap', 'fair']);
});

test('each round is the head of what plan lists after the rounds before it', async () => {
  const { run, state, json, write, read } = runFolder({});
  const options = 'harbour.json --effort 0.1 --require buoy';
  const script = `case $SUBCOVER_ITEM in
    gatehouse|night-guard|launch) ;; drone) printf 'dock\\nchannel' > "$SUBCOVER_RESULT";; *) exit 1;; esac`;
  expect(JSON.parse((await run(running(options, script))).stdout).status).toBe('done');
  expect(read('state.json')).toContain('"covered": ["dock", "channel"]');
  expect(state().rounds.length).toBeGreaterThan(1);
  for (const [round, ids] of idsIn(state()).entries()) {
    write('before.json', JSON.stringify({ version: 1, rounds: state().rounds.slice(0, round) }));
    const { items } = await json(`plan ${options} --observed before.json --trials 2`);
    expect(ids).toEqual(items.slice(0, ids.length));
  }
});

test('an id stays one argument, whatever is in it', async () => {
  const ids = ['two words', '$(touch owned); `touch owned`', '-rf', '$& {} \'"\\', 'line\nbreak *'];
  const { run, read, has } = runFolder({
    'odd.json': instanceOf(ids.map((id, at) => ({ id, covers: [`e${at}`] }))),
  });
  const command = [
    'sh',
    '-c',
    'printf "%s\\0" "$#" "$1" "$2" "$SUBCOVER_ITEM" >> seen',
    'sh',
    '{}',
    '<{}{}>',
  ];
  await run(['run', 'odd.json', '--observed', 'state.json', '--', ...command]);
  for (const id of ids) expect(read('seen')).toContain(`2\0${id}\0<${id}${id}>\0${id}\0`);
  expect(has('owned')).toBe(false);
});

test('a result is a list or a coverage report, whatever the status, and an unknown element is kept', async () => {
  const chancy = (id: string, ...elements: string[]) => ({
    id,
    independent: elements.map((element) => ({ element, probability: 0.5 })),
  });
  const { run, state } = runFolder({
    'tests.json': instanceOf([
      chancy('lcov', 'a.js:1', 'a.js:2'),
      chancy('list', '7:1', '8:1'),
      chancy('none', 'x', 'y'),
    ]),
    lcov: 'SF:a.js\nDA:1,3\nDA:2,0\nend_of_record\n',
    list: '7:1\r\n\r\nnew\r\n',
    none: '',
  });
  const options = 'tests.json --rounds 1 --policy score --require lcov,list,none';
  const { stderr } = await run(running(options, 'cp $SUBCOVER_ITEM "$SUBCOVER_RESULT"; exit 4'));
  expect(
    state()
      .rounds.flat()
      .map(({ covered }) => covered),
  ).toEqual([['a.js:1'], ['7:1', 'new'], []]);
  expect(stderr).toMatch(/warning: the result of "list", line 3: there is no element "new"/);
});

test('attempts repeat an id, and a budget is never passed', async () => {
  const { run, lines } = coins();
  const { stdout } = await run(running('coins.csv --attempts 9 --budget 4 --effort 0.1', 'exit 1'));
  expect(lines('started')).toEqual(['cheap', 'cheap', 'cheap', 'cheap']);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'done', reason: 'budget', spent: 4 });
});

test('with the reachable target a round stops once nothing that is left can add', async () => {
  const either = [
    { probability: 0.5, covers: ['left'] },
    { probability: 0.5, covers: ['right'] },
  ];
  const { run, lines } = runFolder({
    'fork.json': instanceOf([
      { id: 'fork', outcomes: either },
      { id: 'spare', cost: 9, covers: ['left'], probability: 0.5 },
    ]),
  });
  const { status } = await run(
    running(
      'fork.json --target reachable --rounds 1 --effort 0.1',
      'echo left > "$SUBCOVER_RESULT"',
    ),
  );
  expect([status, lines('started')]).toEqual([0, ['fork']]);
});

test('a run that cannot reach its target exits with 3', async () => {
  const { run } = coins();
  const { status, stdout } = await run(running(ONE_ROUND, 'exit 1'));
  expect([status, JSON.parse(stdout).status]).toEqual([3, 'unreachable']);
});

test('the command that it then prints goes on', async () => {
  const { run, shell, lines } = coins();
  const script = 'echo {} >> started; [ $(wc -l < started) = 4 ]';
  const { stdout } = await run([
    'run',
    ...ONE_ROUND.split(' '),
    '--observed',
    'state.json',
    '--',
    'sh',
    '-c',
    script,
  ]);
  expect((await shell(/try items again.*\n(.*)/.exec(stdout)![1])).status).toBe(0);
  expect(lines('started')).toHaveLength(4);
});

test('jobs run a batch side by side, never more than were asked for', async () => {
  const items = [...'abcde'].map((id) => ({ id, covers: [id], probability: 0.999 }));
  const { run, state, lines } = runFolder({ 'five.json': instanceOf(items) });
  // The first three can end only together.
  const script = `echo + >> log; until [ $(wc -l < started) -ge 3 ]; do sleep 0.01; done; echo - >> log`;
  await run(
    running('five.json --mode batch --rounds 1 --policy score --jobs 3 --timeout 60', script),
  );
  let depth = 0;
  expect(Math.max(...lines('log').map((sign) => (depth += sign === '+' ? 1 : -1)))).toBe(3);
  expect(state().rounds).toEqual([items.map(({ id }) => ({ item: id, covered: [id], cost: 1 }))]);
});

test('in a sequence, what was started is paid for and recorded, and no more is started', async () => {
  const { run, state } = coins();
  const script = '[ $SUBCOVER_ITEM = fair ] || until grep -q fair state.json; do sleep 0.01; done';
  const { stdout } = await run(running(`${ONE_ROUND} --jobs 2 --timeout 20`, script));
  expect(idsIn(state())).toEqual([['cheap', 'fair']]);
  expect(JSON.parse(stdout).spent).toBe(3);
});

test('an error is no outcome, and what was under way is still kept', async () => {
  const two = {
    id: 'two',
    independent: [...'ab'].map((element) => ({ element, probability: 0.5 })),
  };
  const { run, state } = runFolder({
    'some.json': instanceOf([two, { id: 'slow', covers: ['c'] }]),
  });
  const options = 'some.json --rounds 1 --policy score --require two,slow --jobs 2';
  const { status, stderr } = await run(running(options, '[ $SUBCOVER_ITEM = two ] || sleep 0.2'));
  expect(status).toBe(2);
  expect(stderr).toMatch(/the result of "two": the command wrote none.*SUBCOVER_RESULT/);
  expect(state()).toEqual({
    version: 1,
    unfinished: true,
    rounds: [[{ item: 'slow', covered: ['c'], cost: 1 }]],
  });
  expect((await run('plan some.json --policy score --observed state.json')).stderr).toMatch(
    /round 1 is still under way/,
  );
});

test.each([
  ['--observed state.json -- no-such-command {}', /no-such-command: there is no such command/],
  ['--observed state.json -- ./coins.csv', /may not be run/],
  ['--observed state.json', /missing required argument 'command'/],
  ['other.csv --observed state.json -- true', /other.csv: give one file/],
  ['-- true', /required option '--observed/],
  ['--observed coins.csv -- true', /the instance is read from this file/],
  ['--observed sheet.csv -- true', /JSON file/],
  ['--observed state.json --timeout 0 -- true', /above 0/],
  ['--observed state.json --mode batch --policy greedy -- true', /not batches/],
])('run %s is refused, and records nothing', async (args, message) => {
  const { run, has, state, read } = coins();
  const { status, stderr } = await run(`run coins.csv --policy score ${args}`);
  expect(stderr).toMatch(message);
  expect([status, has('state.json') ? state().rounds : [], read('coins.csv')]).toEqual([
    2,
    [],
    COINS,
  ]);
});

test('attempts of one item wait for each other, whatever the jobs', async () => {
  const { run, state } = runFolder({ 'one.csv': 'item,element,probability\nflaky,a,0.5\n' });
  const script = 'mkdir busy || touch clash; sleep 0.1; rmdir busy; [ -e clash ]';
  await run(running('one.csv --rounds 1 --attempts 3 --jobs 3', script));
  expect(state().rounds).toEqual([new Array(3).fill({ item: 'flaky', covered: [], cost: 1 })]);
});

test('a state file that is a link to no file yet is written through the link', async () => {
  const { run, read, cwd } = coins();
  symlinkSync('kept.json', join(cwd, 'state.json'));
  await run(running(ONE_ROUND, 'true'));
  expect(JSON.parse(read('kept.json')).rounds).toHaveLength(1);
});
