// Each folder of fixtures/ was made with one release, and never changes: its API reports, programs
// that ran against it, files that it wrote or read, and what its command answered.

import { spawn } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ended, subcover } from '../command.js';
import { compile, userProject, type TypeFault } from '../user-project.js';
import { lastingPart } from './answers.js';
import { apiProgram, valuesIn } from './api-program.js';
import { releaseOf, RELEASES } from './release.js';

/** What a report would say if `coverage` and its options had since lost something. */
const BROKEN = `\`\`\`ts
export function gone(): void;
export function cutOff(limit: string): void;
export interface CoverageOptions { readonly lost?: number; readonly weights?: ArrayLike<number> }
export interface FacilityLocationOptions { readonly enough?: number | string }
\`\`\``;

describe.each(RELEASES)('release %s', (release) => {
  const { within, programs, reports, commands, flags } = releaseOf(release);

  let cwd: string;
  let faults: Map<string, TypeFault[]>;
  beforeAll(() => {
    cwd = userProject(['linkedom']);
    for (const part of ['programs', 'files']) cpSync(within(part), cwd, { recursive: true });
    const all = [...reports, { name: 'broken', text: BROKEN, specifier: '@subcover/functions' }];
    for (const { name, text, specifier } of all) {
      writeFileSync(join(cwd, `${name}.ts`), apiProgram(text, specifier));
    }
    const names = [...programs, ...all.map(({ name }) => `${name}.ts`)];
    faults = compile(names.map((name) => join(cwd, name)));
    return () => rmSync(cwd, { recursive: true });
  });

  it.each(reports)('every export of $specifier keeps its type', ({ name }) => {
    expect(faults.get(join(cwd, `${name}.ts`))).toEqual([]);
  });

  it('a lost export, argument, option or type of an option would be noticed', () => {
    const lines = faults.get(join(cwd, 'broken.ts'))!.map(({ line }) => line);
    for (const name of ['gone', 'cutOff', 'keyof Old_CoverageOptions', 'FacilityLocation']) {
      expect(lines).toContainEqual(expect.stringContaining(name));
    }
  });

  it.each(programs)('%s compiles and gives its answers', async (name) => {
    expect(faults.get(join(cwd, name))).toEqual([]);
    const child = spawn(process.execPath, [name.replace(/ts$/, 'js')], { cwd });
    expect(await ended(child)).toMatchObject({ status: 0, stderr: '' });
  });

  it.each(commands)('subcover $line', async ({ line, status, json }) => {
    const result = await subcover(line.split(' '), { cwd });
    expect(result.status, result.stderr).toBe(status);
    if (json) expect(lastingPart(JSON.parse(result.stdout))).toMatchObject(json);
  });

  it.each(Object.keys(flags))('%s keeps its flags', async (command) => {
    const { stdout } = await subcover([command, '--help'], { cwd });
    expect(stdout.split(/[\s,]+/)).toEqual(expect.arrayContaining(flags[command]));
  });
});

it('the programs use every released function, class and constant, and the commands every flag', () => {
  const releases = RELEASES.map(releaseOf);
  const words = releases.flatMap(({ programs, commands, read }) => [
    ...programs.flatMap((name) =>
      read('programs', name)
        .replace(/^import [^;]*;/gm, '')
        .split(/\W+/),
    ),
    ...commands.flatMap(({ line }) => line.split(' ')),
  ]);
  const released = releases.flatMap(({ reports, flags }) => [
    ...reports.flatMap(({ text }) => valuesIn(text)),
    ...Object.values(flags).flat(),
  ]);
  expect(released.filter((name) => !words.includes(name))).toEqual([]);
});
