import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const BIN = fileURLToPath(new URL('../../cli/dist/bin.js', import.meta.url));

/** A folder with these files, for one test, and the built command to run in it. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'subcover-demo-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  for (const [name, contents] of Object.entries(files)) writeFileSync(path(name), contents);

  /** Takes a line as a user would paste it into a shell. */
  const run = (line: string) =>
    spawnSync('sh', ['-c', `subcover() { "$NODE" "$BIN" "$@"; }; ${line}`], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, NODE: process.execPath, BIN },
    });
  const json = (line: string) => {
    const { stdout, stderr } = run(`${line} --json`);
    if (stdout === '') throw new Error(stderr);
    return JSON.parse(stdout);
  };
  return { path, run, json };
}
