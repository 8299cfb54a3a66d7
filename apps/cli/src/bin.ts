#!/usr/bin/env node
import { nodeFault } from './manifest.js';

// Before the rest is loaded, since an older Node may not even parse it.
const fault = nodeFault(process.versions.node);
if (fault !== undefined) {
  process.stderr.write(`error: ${fault}\n`);
  process.exit(2);
}
const { main } = await import('./main.js');

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  process.stderr.write(`error: standard output could not be written (${error.code}).\n`);
  process.exit(2);
});
process.stderr.on('error', () => {});

// Setting the status, and not calling exit, lets a long answer drain into a slow pipe.
process.exitCode = await main(process.argv.slice(2));
