import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { randomSource } from '@subcover/distributions';
import { expect, test } from 'vitest';
import { lockFile } from '../src/run/lock.js';
import { COINS, ended } from './run.js';
import { idsIn, instanceOf, runFolder, running } from './runs.js';

const ONE_ROUND = 'coins.csv --rounds 1 --policy score';

/** `fair` starts a grandchild that has a process group of its own, and will not end when it is asked to. */
const HANGS = `[ $SUBCOVER_ITEM = fair ] || exit 1; bash -c 'set -m; (trap "" TERM; exec sleep 100) & echo $! > pid; wait' & wait`;

/** A process that has ended may wait a while to be reaped. */
const isRunning = (pid: string) =>
  /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);

test.each(['SIGINT', 'SIGKILL'] as const)(
  '%s ends what was started, and the run goes on from there',
  async (signal) => {
    const { start, run, lines, until, state } = runFolder({ 'coins.csv': COINS });
    const child = start(running(ONE_ROUND, HANGS));
    const ending = ended(child);
    await until(() => lines('pid').length > 0);
    expect(isRunning(lines('pid')[0])).toBe(true);
    expect(await run(running(ONE_ROUND, 'true'))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/another run/),
    });

    child.kill(signal);
    expect(await ending).toMatchObject({ signal, stdout: '' });
    await until(() => !isRunning(lines('pid')[0]));
    expect(idsIn(state())).toEqual([['cheap']]);
    await run(running(ONE_ROUND, 'true'));
    expect(idsIn(state())).toEqual([['cheap', 'fair']]);
  },
);

test('a time-out ends the try with its descendants, and it covered nothing', async () => {
  const { run, lines, state } = runFolder({ 'coins.csv': COINS });
  const script = `[ $SUBCOVER_ITEM = cheap ] || exit 0; echo SF:half > "$SUBCOVER_RESULT"; sleep 100 & echo $! > pid; wait`;
  const { stderr } = await run(running(`${ONE_ROUND} --timeout 1`, script));
  expect(stderr).toMatch(/cut off.*cheap added nothing \(timed out\)/s);
  expect(state().rounds).toEqual([
    [
      { item: 'cheap', covered: [], cost: 1 },
      { item: 'fair', covered: ['a'], cost: 2 },
    ],
  ]);
  expect(isRunning(lines('pid')[0])).toBe(false);
});

test('where a lock is a file, it holds and is let go', async () => {
  const path = join(runFolder({}).cwd, 'state.json');
  const release = await lockFile(path, 'darwin');
  await expect(lockFile(path, 'darwin')).rejects.toThrow(/another run/);
  release();
  (await lockFile(path, 'darwin'))();
});

test.each([
  { options: '--policy score', jobs: 1 },
  { options: '--effort 0.02 --mode batch', jobs: 2 },
])(
  'killed again and again, a run with $options ends as an unbroken one does',
  async ({ options, jobs }) => {
    const random = randomSource(options).stream(0);
    const items = Array.from({ length: 18 }, (_, at) => ({
      id: `i${at}`,
      cost: 1 + Math.floor(at / 6) * 3,
      covers: [`e${at % 6}`],
      probability: at < 12 ? 0.5 : 1,
    }));
    const works = items
      .filter(({ probability }) => random() < probability)
      .map(({ id }) => `${id}\n`);
    const files = { 'all.json': instanceOf(items), works: works.join('') };
    const args = running(`all.json ${options} --jobs ${jobs}`, 'grep -qx $SUBCOVER_ITEM works');
    const whole = runFolder(files);
    const expected = await whole.run(args);
    expect(whole.state().rounds.length).toBeGreaterThan(1);

    const { start, lines, until, has, state, read } = runFolder(files);
    const kept = () => (has('state.json') ? idsIn(state()).flat() : []);
    for (let kills = 0; ; kills++) {
      const [keptBefore, startedBefore] = [kept(), lines('started').length];
      const child = start(args);
      const ending = ended(child);
      // The kill comes a little after a try starts: within it, within a write, or between two rounds.
      const tries = jobs + Math.floor(2 * random());
      await until(
        () => lines('started').length >= startedBefore + tries || child.exitCode !== null,
      );
      await new Promise((resume) => setTimeout(resume, 12 * random()));
      child.kill('SIGKILL');
      const { signal, stdout } = await ending;

      const started = lines('started').slice(startedBefore);
      expect(kept()).toEqual(expect.arrayContaining(keptBefore));
      expect(started.filter((id) => keptBefore.includes(id))).toEqual([]);
      expect(started.filter((id) => !kept().includes(id)).length).toBeLessThanOrEqual(jobs);
      if (signal !== null) continue;
      expect(kills).toBeGreaterThan(2);
      expect([stdout, read('state.json')]).toEqual([expected.stdout, whole.read('state.json')]);
      return;
    }
  },
);
