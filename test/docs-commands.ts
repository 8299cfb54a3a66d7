import { readManifest, ROOT } from '../scripts/workspaces.js';

const COMMAND = /(^|[|;&(]\s*)(subcover|node apps\/cli\/dist\/bin\.js)\s/;
const PNPM_SCRIPT = /^(?:npx (?:--yes |-y )?)?pnpm\S* (?:run )?([\w:]+)\s*(?:#.*)?$/;

/** The lines of a shell block that run the command, those behind `pnpm example` included. */
export function commandsIn(block: string): string[] {
  const { scripts = {} } = readManifest(ROOT);
  return block
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) => line.trim().replace(/^npx (?=subcover )/, ''))
    .flatMap((line) => scripts[PNPM_SCRIPT.exec(line)?.[1] ?? '']?.split(' && ') ?? line)
    .filter((line) => !line.startsWith('#') && COMMAND.test(line));
}

/** The command's arguments, if the line is only the command, plain words and perhaps a comment. */
export function plainArguments(line: string): string[] | undefined {
  return /^subcover((?: +[\w%+,./:@-]+)+)(?: +#.*)?$/.exec(line)?.[1].trim().split(/ +/);
}
