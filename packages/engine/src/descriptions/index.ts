// The options of planning, as data. This entry loads nothing else, so that `--help` answers at once.
import type { OptionDescription } from '@subcover/types';

export { POLICIES } from '../policies/names.js';

/** Those that `plan` and `compare` both take. */
export const PLANNING_OPTIONS: readonly OptionDescription[] = [
  {
    name: 'target',
    label: 'Target',
    topic: 'Goals',
    takes: 'text',
    help: "180, 90% of the maximum, or reachable (default: the file's, else 100%)",
  },
  {
    name: 'budget',
    label: 'Budget',
    topic: 'Goals',
    takes: 'amount',
    help: 'never spend more than this in all, and get the most value',
  },
  {
    name: 'maxItems',
    label: 'Most items',
    topic: 'Goals',
    takes: 'count',
    help: 'try at most this many items in all: the cheapest way to a target, or the most value',
  },
  {
    name: 'limits',
    label: 'Time limits',
    topic: 'Goals',
    takes: 'switch',
    help: "stop each try at a cost that the plan chooses, from a log of each try's own cost",
  },
  {
    name: 'require',
    label: 'Required items',
    topic: 'Goals',
    takes: 'ids',
    help: 'items to try whatever happens: a comma list',
  },
  {
    name: 'forbid',
    label: 'Forbidden items',
    topic: 'Goals',
    takes: 'ids',
    help: 'items never to try: a comma list',
  },
  {
    name: 'listAll',
    label: 'List every item',
    topic: 'Goals',
    takes: 'switch',
    help: 'the last round goes on through every item, even one that has never covered anything',
  },
  {
    name: 'mode',
    label: 'Mode',
    topic: 'Batches',
    takes: ['sequence', 'batch'],
    help: "a round's items in order, or all at once (default: sequence)",
  },
  {
    name: 'confidence',
    label: 'Confidence',
    topic: 'Batches',
    takes: 'probability',
    help: 'in batch mode, the least chance of success (default: 0.95)',
  },
  {
    name: 'seed',
    label: 'Seed',
    topic: 'Work',
    takes: 'text',
    help: 'the same seed gives the same output (default: 1)',
  },
  {
    name: 'trials',
    label: 'Trials',
    topic: 'Work',
    takes: 'count',
    help: 'simulated runs (default: 1000, fewer on a large instance)',
  },
  {
    name: 'effort',
    label: 'Effort',
    topic: 'Work',
    takes: 'amount',
    help: 'scales the search for a cheap plan (default: 1)',
  },
];

/** Whether to plan on `modelWithSureItem`, and its `cost` and `id`. */
export const SURE_ITEM_OPTIONS: readonly OptionDescription[] = [
  {
    name: 'sureItem',
    label: 'Sure item',
    topic: 'Goals',
    takes: 'switch',
    help: 'add a sure, dear item that covers everything',
  },
  {
    name: 'sureItemCost',
    label: 'Cost of the sure item',
    topic: 'Goals',
    takes: 'amount',
    help: "the sure item's cost (default: more than all the others)",
  },
  {
    name: 'sureItemId',
    label: 'Id of the sure item',
    topic: 'Goals',
    takes: 'text',
    help: "the sure item's id (default: fallback)",
  },
];
