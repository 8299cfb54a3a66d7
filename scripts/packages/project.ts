import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from '../workspaces.js';

/** What pnpm tells the script that it runs, and would mislead another pnpm with. */
const FROM_PNPM = /^(INIT_CWD|p?npm_(lifecycle|package|command|execpath|config_verify_deps))/i;

/** A user's shell, in which nothing installed in the checkout can stand in for what is missing. */
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_PNPM.test(name))),
  NODE_PATH: undefined,
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
};

const STRICT = { strict: true, skipLibCheck: false, module: 'nodenext', target: 'es2022' };

/** A user's project, with only a manifest or, if bare, nothing. A command that fails in it throws. */
export class Project {
  constructor(
    readonly folder: string,
    { isBare = false } = {},
  ) {
    mkdirSync(folder);
    if (!isBare) this.write('package.json', '{ "private": true, "type": "module" }');
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  write(path: string, text: string): void {
    writeFileSync(join(this.folder, path), text);
  }

  run(command: string, args: readonly string[], variables: NodeJS.ProcessEnv = {}): string {
    return run(this.folder, command, args, { ...ENVIRONMENT, ...variables });
  }

  install(...packages: readonly string[]): void {
    this.run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...packages]);
  }

  /** The name of every installed package, however deep. */
  installed(): string[] {
    const { packages } = JSON.parse(this.read('package-lock.json')) as { packages: object };
    return Object.keys(packages)
      .filter((path) => path !== '')
      .map((path) => path.replace(/.*node_modules\//, ''))
      .sort();
  }

  /** Compiles strictly, with every declaration file that is used checked too. */
  compile(file: string, options: object): void {
    const compilerOptions = { ...STRICT, skipDefaultLibCheck: true, ...options };
    this.write('tsconfig.json', JSON.stringify({ compilerOptions, files: [file] }));
    this.run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')]);
  }
}

export function run(
  cwd: string,
  command: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = process.env,
): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    // The error's own message has only standard error, and tsc and pnpm complain on the other.
    console.error((error as { stdout?: string }).stdout ?? '');
    throw error;
  }
}
