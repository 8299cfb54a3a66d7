import { pathToFileURL } from 'node:url';
import { ROOT } from '../workspaces.js';
import { run } from './project.js';

/** Commits the working tree, as it is now, to a new repository, and returns its address. */
export function snapshot(repository: string): string {
  const settings = ['user.name=check', 'user.email=', 'commit.gpgsign=false'];
  const git = (...args: string[]): string =>
    run(ROOT, 'git', [
      ...settings.flatMap((setting) => ['-c', setting]),
      `--git-dir=${repository}`,
      `--work-tree=${ROOT}`,
      ...args,
    ]);
  run(ROOT, 'git', ['init', '--bare', repository]);
  git('add', '--all');
  git('commit', '--no-verify', '--message', 'Snapshot');
  return pathToFileURL(repository).href;
}
