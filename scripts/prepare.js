// The root's `prepare` script, which bundles the command for an install from git. It is plain
// JavaScript, since it may run before anything is installed.

import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

const { env, execPath, platform } = process;
const node = (...args) => execFileSync(execPath, args, { stdio: 'inherit' });

// npm prepares a clone with a second `npm install`, which inherits `--global`. That installs
// nothing in the clone, and puts a link to it, soon to be deleted, where the package belongs.
if (env.npm_config_global === 'true' && env._PACOTE_NO_PREPARE_ !== undefined) {
  const modules = platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const place = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && realpathSync(place) === realpathSync('.')) {
    unlinkSync(place);
    mkdirSync(place);
  }
}

if (!existsSync('node_modules/tsx')) {
  const here = ['--global=false', '--prefix=.', '--include=dev', '--no-save', '--ignore-scripts'];
  node(env.npm_execpath, 'install', ...here);
}
node('--import=tsx', 'scripts/bundle-cli.ts');
