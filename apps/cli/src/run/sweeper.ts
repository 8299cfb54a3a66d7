// A process of its own, which tidies up after a `run` that was killed. Each line of its input lists
// the commands that are running, and that input ends when `run` does.

import { rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { endTree } from './end-tree.js';

let running: readonly string[] = [];
for await (const line of createInterface(process.stdin)) running = line.match(/\d+/g) ?? [];
await Promise.all(running.map((pid) => endTree(Number(pid), 0)));
rmSync(process.argv[2], { recursive: true, force: true });
