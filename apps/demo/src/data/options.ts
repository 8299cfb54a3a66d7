import { DEFAULTS, type PlanOptions } from '@subcover/engine';
import type { ReadOptions } from '@subcover/io';
import { InputError } from '@subcover/types';
import { flagOf } from '@subcover/types/internal';
import type { PlanningChoices, Project, ReadingChoices } from './project.js';

type Flags = Record<string, string | boolean | undefined>;

const NUMBER = /^\+?((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)$/i;

export function readOptionsOf(choices: ReadingChoices): ReadOptions {
  return {
    ...choices,
    itemProbability: numberOf('itemProbability', choices.itemProbability),
    elementProbability: numberOf('elementProbability', choices.elementProbability),
    attempts: numberOf('attempts', choices.attempts),
    within: numberOf('within', choices.within),
  };
}

export function planOptionsOf(choices: PlanningChoices): PlanOptions {
  const { rounds, confidence, budget } = choices;
  if (budget?.endsWith('%'))
    throw new InputError(
      '--budget',
      `"${budget}" is a share. Give an amount, in the unit of the costs.`,
    );
  return {
    ...choices,
    rounds: numberOf('rounds', rounds),
    confidence: numberOf('confidence', confidence),
    budget: numberOf('budget', budget),
  };
}

/** The command that gives the same plan as the page, and the one that tests it on another log. */
export function commandOf({ files, reading, planning, rounds }: Project): string {
  const given = { ...reading, costs: files.costs?.name, weights: files.weights?.name, ...planning };
  const line = (command: string, own: Flags): string => {
    const flags = Object.entries({ ...given, ...own }).flatMap(([name, value]) => {
      if (value === undefined || value === false) return [];
      return value === true ? [flagOf(name)] : [flagOf(name), quoted(value)];
    });
    const file = (files.instance?.name ?? '').replace(/^-/, './-');
    return ['subcover', command, quoted(file), ...flags].join(' ');
  };
  const planned = line('plan', { observed: rounds.length > 0 ? 'observations.json' : undefined });
  if (files.testOn === undefined) return planned;
  const { rounds: allowed = String(DEFAULTS.rounds), policy = DEFAULTS.policy } = planning;
  return `${planned}\n${line('compare', { rounds: allowed, policy, testOn: files.testOn.name })}`;
}

function quoted(word: string): string {
  return /^[\w.,%/+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

function numberOf(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const match = NUMBER.exec(text);
  if (match) return Number(match[1]) / (match[2] ? 100 : 1);
  throw new InputError(flagOf(option), `"${text}" is not allowed. Give a number, 0 or more.`);
}
