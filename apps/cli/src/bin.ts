#!/usr/bin/env node
import { main } from './main.js';

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  process.stderr.write(`error: standard output could not be written (${error.code}).\n`);
  process.exit(2);
});
process.stderr.on('error', () => {});

// Setting the status, and not calling exit, lets a long answer drain into a slow pipe.
process.exitCode = await main(process.argv.slice(2));
