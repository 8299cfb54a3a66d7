import { basename, relative } from 'node:path';
import { printable } from '@subcover/types/internal';
import type { Command } from 'commander';

/** The command as it was given, ready to paste, with some options changed or left out. */
export function commandLine(command: Command, changes: Readonly<Record<string, unknown>>): string {
  const [file, ...toRun] = command.args;
  const words = [...invocation(), command.name(), asPath(file)];
  const given: Record<string, unknown> = { ...command.opts(), ...changes };
  const kept = Object.keys(given).filter((name) => !(name in changes));
  for (const name of [...kept, ...Object.keys(changes)]) {
    const flag = command.options.find((option) => option.attributeName() === name)?.long;
    for (const value of [given[name]].flat()) {
      if (flag === undefined || value === undefined) continue;
      words.push(flag, ...(value === true ? [] : [String(value)]));
    }
  }
  if (toRun.length > 0) words.push('--', ...toRun);
  return words.map(shellWord).join(' ');
}

function invocation(): string[] {
  const script = process.argv[1];
  if (basename(script) === 'subcover') {
    return process.env.npm_command === 'exec' ? ['npx', 'subcover'] : ['subcover'];
  }
  const nearby = relative('', script);
  return ['node', nearby.startsWith('..') ? script : asPath(nearby)];
}

function asPath(file: string): string {
  return /^-./.test(file) ? `./${file}` : file;
}

function shellWord(word: string): string {
  if (/^[\w%+,./:@-]+$/.test(word)) return word;
  if (process.platform === 'win32') return `"${word.replaceAll('"', '""')}"`;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const bytes = Array.from(Buffer.from(word), (byte) => {
    const mark = String.fromCharCode(byte);
    return /[\w ./-]/.test(mark) ? mark : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `$'${bytes.join('')}'`;
}
