import { once } from 'node:events';
import { FORMATS } from '@subcover/io';
import { DEFAULTS, POLICIES } from '@subcover/engine';
import { expect, test } from 'vitest';
import { COINS, ended, folder } from './run.js';

test.each([
  ['plan', /missing required argument/],
  ['plna survey.csv', /Did you mean plan/],
  ['plan absent.csv', /absent\.csv: there is no such file/],
  ['plan survey.csv --rounds 1,2', /--rounds.*one whole number/],
  ['plan survey.csv --item-probability 85', /write 85%/],
  ['plan survey.csv --forbid boat-trap', /Did you mean "boat-trip"/],
  ['plan - --observed -', /only once/],
  ['compare survey.csv --report nowhere/report.html', /folder does not exist/],
  ['generate edifice --size 31 --levels 3', /954,274 items/],
  ['generate edifice --size 6 --levels 2', /--size: 6 is not a prime/],
  ['generate random --levels 2', /random does not take it/],
  ['generate constructor', /no such kind/],
])('%s is refused with status 2 and no stack trace', async (args, message) => {
  const { status, stdout, stderr } = await folder().run(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("the help names the engine's policies and defaults, and every format", async () => {
  const { status, stdout } = await folder().run('help all');
  const help = stdout.replace(/\s+/g, ' ');
  expect(status).toBe(0);
  expect(help).toContain(
    `${POLICIES.join(', ')}, or your own FILE.mjs (default: ${DEFAULTS.policy})`,
  );
  expect(help).toContain(FORMATS.join(', '));
  for (const name of ['rounds', 'confidence', 'seed', 'trials', 'effort'] as const) {
    expect(help).toMatch(new RegExp(`--${name} <[^(]*\\(default: ${DEFAULTS[name]}[,)]`));
  }
});

test('control characters in ids are shown as escapes, and read back from JSON', async () => {
  const id = 'a\u001b[2J\u009b\u202e';
  const instance = JSON.stringify({ version: 1, items: [{ id, covers: [id], probability: 0.5 }] });
  const { run } = folder({ 'odd.json': instance });
  const outputs = await Promise.all([
    run(['plan', 'odd.json', '--require', id]),
    run('inspect odd.json'),
    run(['plan', 'odd.json', '--rounds', id]),
    run('plan odd.json --json'),
  ]);
  for (const { stdout, stderr } of outputs) {
    expect(stdout + stderr).toContain('\\u001b');
    expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  }
  expect(JSON.parse(outputs[3].stdout).items).toEqual([id]);
});

test('a long answer reaches a slow reader whole', async () => {
  const ids = Array.from({ length: 3000 }, (_, at) => `${at}`.padStart(100, 'x'));
  const items = [{ id: 'only', covers: ['a'] }];
  const instance = JSON.stringify({ version: 1, elements: ids.map((id) => ({ id })), items });
  const child = folder({ 'long.json': instance }).start('inspect long.json --json');
  await once(child.stdout, 'readable');
  await new Promise((resume) => setTimeout(resume, 200));
  expect(JSON.parse((await ended(child)).stdout).uncoverable).toEqual(ids);
});

test('a reader that closes the pipe ends the command quietly', async () => {
  const child = folder().start('generate random --items 20000');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended(child)).toMatchObject({ status: 0, stderr: '' });
});

test('Ctrl-C ends long work quietly', async () => {
  const args = 'plan coins.csv --policy score --trials 10000000 --forbid dear';
  const child = folder({ 'coins.csv': COINS }).start(args);
  child.stderr.once('data', () => child.kill('SIGINT'));
  const { signal, stdout, stderr } = await ended(child);
  expect({ signal, stdout }).toEqual({ signal: 'SIGINT', stdout: '' });
  expect(stderr).toMatch(/^warning: [^\n]*\n$/);
});

test('--help explains the usual options, and a topic the rest', async () => {
  const { run } = folder();
  const { stdout } = await run('plan --help');
  expect(stdout.match(/^ {2}--/gm)!.length).toBeLessThan(12);
  expect(stdout).toMatch(/^ {2}batches +--mode --confidence$/m);
  expect((await run('help batches')).stdout).toMatch(/--confidence <p> +in batch mode/);
  expect(await run('help nothing')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('goals'),
  });
});
