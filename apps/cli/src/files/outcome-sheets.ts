import { problemOf } from '@subcover/core';
import type { ObservedRounds } from '@subcover/io';
import { ModelBuilder, type CoverageModel } from '@subcover/model';
import { withAttempts } from '@subcover/model/internal';
import { InputError, type Instance } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { jsonOf } from '../notation/json-tries.js';
import type { Rounds } from '../notation/notation.js';

/** A sheet has a row to tick for each outcome, so more would not be read by anybody. */
const MOST_OUTCOMES = 200;

/** Sheets for an instance of any family: a model whose elements are the outcomes that are worth something. */
export class OutcomeSheets {
  readonly model: CoverageModel;
  private readonly outcomes: unknown[] = [];
  /** By item: an outcome that is worth nothing, if it has one. */
  private readonly failures = new Map<number, unknown>();

  /** `attempts` is for an item that states none. */
  constructor(instance: Instance<unknown>, attempts: number = 1) {
    const problem = problemOf(instance);
    const nothing = instance.objective.tracker();
    const builder = new ModelBuilder();
    for (const [id, item] of problem.indexesById()) {
      const support = problem.distribution(item).support?.(MOST_OUTCOMES);
      if (support === undefined) {
        const why = `a sheet lists up to ${MOST_OUTCOMES} outcomes for an item, and this one's cannot be listed.`;
        throw new InputError(`item ${quote(id)}`, `${why} Record them as JSON.`);
      }
      builder.setCost(builder.item(id), problem.charges[item]);
      for (const { outcome, probability } of support) {
        if (nothing.gain(outcome, problem.sourceOf(item)) > 0) {
          const element = builder.element(labelOf(outcome));
          this.outcomes[element] = outcome;
          builder.cover(builder.branch(item, probability), element);
        } else this.failures.set(item, outcome);
      }
    }
    const own = problem.attempts.map((_, item) => problem.item(item).attempts ?? 0);
    this.model = withAttempts(builder.build(), own, attempts);
  }

  /** What the sheets recorded, as the instance's own outcomes. */
  observed(rounds: ObservedRounds): Rounds<unknown> {
    return rounds.map((round) =>
      round.map(({ unknownElements = [], ...each }) => {
        const { item, outcome } = each;
        if (unknownElements.length === 0 && outcome.length === 1)
          return { ...each, outcome: this.outcomes[outcome[0]] };
        if (unknownElements.length + outcome.length === 0 && this.failures.has(item))
          return { ...each, outcome: this.failures.get(item) };
        throw new InputError(
          `item ${quote(this.model.itemIds[item])}`,
          'a try has one of the listed outcomes. Tick exactly one, or record it as JSON.',
        );
      }),
    );
  }

  /** The other way. An outcome that no sheet lists would be lost, so it is refused. */
  recorded(rounds: Rounds<unknown>): ObservedRounds {
    const { elementIds, itemIds } = this.model;
    return rounds.map((round) =>
      round.map((each) => {
        const label = labelOf(each.outcome);
        const element = elementIds.indexOf(label);
        if (element >= 0) return { ...each, outcome: [element] };
        if (this.failures.has(each.item) && label === labelOf(this.failures.get(each.item)))
          return { ...each, outcome: [] };
        throw new InputError(
          '--write-sheet',
          `a sheet cannot hold what ${quote(itemIds[each.item])} gave. Go on with JSON.`,
        );
      }),
    );
  }
}

function labelOf(outcome: unknown): string {
  return typeof outcome === 'string' && /^\p{L}(.*\S)?$/u.test(outcome)
    ? outcome.normalize()
    : jsonOf(outcome);
}
