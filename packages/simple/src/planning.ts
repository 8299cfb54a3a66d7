import type { RunOptions } from '@subcover/engine';
import { catalogueOf, type Catalogue } from './catalogue.js';
import { collection } from './checks.js';
import { ITEMS_OPTIONS, type IdOf, type Items, type ItemsOptions } from './items.js';

/** What the calls that plan for unsure items take. */
export interface PlanningOptions<Given>
  extends
    ItemsOptions<Given>,
    Pick<RunOptions, 'mode' | 'confidence' | 'budget' | 'maxItems' | 'signal' | 'executor'> {
  /** The chance of working, for every item that does not state its own. Default 1. */
  readonly probability?: number;
  /** The same for how often an item may be tried. Default 1. */
  readonly attempts?: number;
  /** Items to try whatever happens. */
  readonly require?: Iterable<IdOf<Given>>;
  /** Items never to try. */
  readonly forbid?: Iterable<IdOf<Given>>;
  /** The simulated runs behind a figure that is not exact. */
  readonly trials?: number;
}

export const PLANNING_OPTIONS = [
  ...ITEMS_OPTIONS,
  ...['mode', 'confidence', 'budget', 'maxItems', 'signal', 'executor'],
  ...['probability', 'attempts', 'require', 'forbid', 'trials', 'rounds'],
];

export function prepare<Given extends Items>(
  given: Given,
  options: PlanningOptions<Given>,
): Catalogue<Given> & { readonly request: RunOptions & { readonly trials?: number } } {
  const catalogue = catalogueOf(given, options);
  const { items } = catalogue;
  const labelsOf = (name: 'require' | 'forbid'): string[] =>
    Array.from(
      collection(name, options[name] ?? []),
      (id) => items.labels[items.indexOf(id, name)],
    );
  const { target, seed, effort, mode, confidence, budget, maxItems, signal, executor, trials } =
    options;
  const named = { require: labelsOf('require'), forbid: labelsOf('forbid') };
  return {
    ...catalogue,
    request: {
      target,
      seed,
      effort,
      mode,
      confidence,
      budget,
      maxItems,
      signal,
      executor,
      trials,
      ...named,
    },
  };
}
