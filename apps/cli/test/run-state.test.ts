import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomic } from '@subcover/io/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nodeFault } from '../src/manifest.js';
import type { Notation } from '../src/notation/notation.js';
import { StateFile } from '../src/run/state-file.js';
import { addition, ending, stateText, tryLine, withoutTornTry } from '../src/run/state-text.js';
import { COINS } from './run.js';
import { idsIn, runFolder, running } from './runs.js';

const ONE_ROUND = 'coins.csv --rounds 1 --policy score';
const begun = (entry: object) =>
  JSON.stringify({ version: 1, rounds: [[entry]], unfinished: true });

test('what was paid counts against the budget, whatever the item costs by now', async () => {
  const { run, lines } = runFolder({
    'now.csv': 'item,element,cost\na,x,0\nb,y,5\nc,z,5\n',
    'state.json': begun({ item: 'a', covered: ['x'], cost: 5 }),
  });
  const { stdout } = await run(running('now.csv --budget 10 --require a --effort 0.1', 'true'));
  expect([JSON.parse(stdout).spent, lines('started').length]).toEqual([10, 1]);
});

test('an item of the round under way may be forbidden afterwards', async () => {
  const { run, state } = runFolder({
    'coins.csv': COINS,
    'state.json': begun({ item: 'cheap', covered: [] }),
  });
  await run(running(`${ONE_ROUND} --forbid cheap`, 'true'));
  expect(idsIn(state())).toEqual([['cheap', 'fair']]);
});

test('a state that cannot be saved is printed', async () => {
  const { run, cwd } = runFolder({ 'coins.csv': COINS });
  mkdirSync(join(cwd, 'disk'));
  const args = `run ${ONE_ROUND} --observed disk/state.json -- sh -c`.split(' ');
  const { status, stdout } = await run([...args, '[ {} = fair ] && mv disk unplugged']);
  expect([status, idsIn(JSON.parse(stdout))]).toEqual([2, [['cheap', 'fair']]]);
});

test('a temporary folder that is missing is named', async () => {
  const { run, cwd } = runFolder({ 'coins.csv': COINS });
  vi.stubEnv('TMPDIR', join(cwd, 'gone'));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await run(running(ONE_ROUND, 'true'))).stderr).toMatch(/^error: .*gone: .*Set TMPDIR/m);
});

test('the draft of a save that never ended is cleared by the next', async () => {
  const { cwd, run, write } = runFolder({ 'coins.csv': COINS });
  const drafts = () => readdirSync(cwd).filter((name) => name.endsWith('.tmp'));
  let left = '';
  const content = (function* () {
    [left] = drafts();
    yield '';
  })();
  await writeFileAtomic(join(cwd, 'state.json'), content, { isSoleWriter: true });
  write(left, '{ "version"');
  await run(running(ONE_ROUND, 'true'));
  expect(drafts()).toEqual([]);
});

test('tries and rounds are added in place, and give the text of a whole save', async () => {
  const { cwd, read } = runFolder({});
  const path = join(cwd, 'state.json');
  const notation = { written: ({ item }) => ({ item: `é${item}` }) } as Notation<number>;
  const state = new StateFile(path, notation);
  const files = new Set<number>();
  for (const round of [[0, 1], [2], [3, 4, 5]]) {
    for (const item of round) {
      await state.add({ item, outcome: 0 });
      expect(read('state.json')).toBe(state.text());
      files.add(statSync(path).ino);
    }
    await state.endRound(round);
    expect(read('state.json')).toBe(state.text());
  }
  expect(files.size).toBe(1);
});

test('an addition that is torn at the end of a block loses only its own try', () => {
  const next = addition(tryLine({ item: 'b', outcome: { deep: {} } }), false);
  for (let padding = 380; padding < 470; padding++) {
    const whole = stateText([[tryLine({ item: 'a'.repeat(padding), outcome: 1 })]], true);
    const at = whole.length - ending(true).length;
    if (at >= 512 || at + next.length <= 512) continue;
    const torn = (whole.slice(0, at) + next).slice(0, 512) + whole.slice(512);
    expect(withoutTornTry(torn)).toBe(whole);
    expect(withoutTornTry(torn.slice(0, 500))).toBeUndefined();
  }
});

test('a Node that is too old is named', () => {
  expect(['18.20.0', '20.7.0'].map(nodeFault).join()).toMatch(/20\.8.*18\.20.*20\.8.*20\.7/);
  expect(['20.8.0', '20.20.2', '22.0.0'].filter(nodeFault)).toEqual([]);
});
