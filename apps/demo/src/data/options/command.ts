import { DEFAULTS } from '@subcover/engine';
import { flagOf } from '@subcover/types/internal';
import type { Choice, Choices, Project } from '../project.js';

/** The command that gives the same plan as the page, and the one that tests it on another log. */
export function commandOf({ files, reading, planning, rounds }: Project): string {
  const { instance, testOn, ...sides } = files;
  const names = Object.fromEntries(Object.entries(sides).map(([role, file]) => [role, file?.name]));
  const line = (command: string, own: Choices): string => {
    const given = Object.entries({ ...reading, ...names, ...planning, ...own });
    const file = (instance?.name ?? '').replace(/^-/, './-');
    return ['subcover', command, quoted(file), ...given.flatMap(wordsOf)].join(' ');
  };
  const planned = line('plan', { observed: rounds.length > 0 ? 'observations.json' : undefined });
  if (testOn === undefined) return planned;
  const { rounds: allowed = String(DEFAULTS.rounds), policy = DEFAULTS.policy } = planning;
  return `${planned}\n${line('compare', { rounds: allowed, policy, testOn: testOn.name })}`;
}

function wordsOf([name, choice]: [string, Choice | undefined]): string[] {
  if (typeof choice === 'boolean') return choice ? [flagOf(name)] : [];
  return [choice ?? []].flat().flatMap((value) => [flagOf(name), quoted(value)]);
}

function quoted(word: string): string {
  return /^[\w.,%/+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
