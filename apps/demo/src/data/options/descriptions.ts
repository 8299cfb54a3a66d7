// The page has no list of options of its own. It takes those that the command line makes flags of.
import { PLANNING_OPTIONS, POLICIES, SURE_ITEM_OPTIONS } from '@subcover/engine/descriptions';
import { readingOptions } from '@subcover/io';
import type { OptionDescription } from '@subcover/types';

/** Each command gives these two a meaning of its own, and so does the page. */
export const ONE_POLICY: readonly OptionDescription[] = [
  {
    name: 'rounds',
    label: 'Rounds in all',
    help: 'how many lists you may make (default: 3)',
    topic: 'Goals',
    takes: 'count',
  },
  {
    name: 'policy',
    label: 'Policy',
    help: 'who makes the lists (default: tuned)',
    topic: 'Work',
    takes: POLICIES,
  },
];

export const TEST_LOG: OptionDescription = {
  name: 'testOn',
  label: 'Test the forecast on another log',
  help: 'other runs of the same items, which the plan never sees',
  topic: 'Logs',
  takes: 'file',
};

export const READING = readingOptions();
export const PLANNING = [ONE_POLICY[0], ...PLANNING_OPTIONS, ONE_POLICY[1], ...SURE_ITEM_OPTIONS];
export const ALL_OPTIONS = [...READING, ...PLANNING, TEST_LOG];

/** An option's help gives its default, which a control shows while it is empty. */
export function helpOf({ help }: OptionDescription): { meaning: string; fallback?: string } {
  const [, meaning = help, last] = /^(.*) \(default: (.*)\)$/.exec(help) ?? [];
  const fallback = last ?? /(\w+) \(default\)/.exec(help)?.[1];
  return { meaning: meaning[0].toUpperCase() + meaning.slice(1), fallback };
}

/** Whether it means nothing without a log of runs. */
export function isForLogs({ name }: OptionDescription): boolean {
  return ['runs', 'absent', 'runOrder'].includes(name);
}
