import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { BIN, ended, subcover } from '../../../test/command.js';

const EXAMPLES = fileURLToPath(new URL('../../../examples', import.meta.url));

export { ended };

/** A folder for one test, holding the examples and these files, in which to run the built command. */
export function folder(files: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'subcover-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  for (const name of ['survey.csv', 'harbour.json']) cpSync(join(EXAMPLES, name), join(cwd, name));
  for (const [name, text] of Object.entries(files)) write(name, text);

  const words = (args: string | string[]) => (Array.isArray(args) ? args : args.split(' '));
  const start = (args: string | string[]) => {
    const child = spawn(process.execPath, [BIN, ...words(args)], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    return child;
  };
  const run = (args: string | string[], input = '') => subcover(words(args), { cwd, input });
  return {
    cwd,
    start,
    run,
    write,
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    json: async (args: string, input = '') =>
      JSON.parse((await run(`${args} --json`, input)).stdout),
    shell: (line: string) => ended(spawn('sh', ['-c', line], { cwd })),
  };
}

export const COINS = 'item,element,probability,cost\ncheap,a,0.5,1\nfair,a,0.5,2\ndear,a,1,10\n';
