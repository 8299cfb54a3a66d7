import type { Problem } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { InputError } from '@subcover/types';
import { isList, jsonOf, parseJson } from './json-tries.js';

const MOST_LISTED = 4096;

/** What is known of one item's outcomes, whatever their type. */
export class Outcomes {
  private readonly listed: readonly unknown[] | undefined;
  /** Outcomes, or lists like them, that show what type to expect. */
  private readonly examples: readonly unknown[];

  constructor(
    private readonly problem: Problem<unknown>,
    item: number,
  ) {
    const distribution = problem.distribution(item);
    this.listed = distribution.support?.(MOST_LISTED)?.map(({ outcome }) => outcome);
    const elements = distribution.elementChances?.()?.elements;
    this.examples = this.listed ?? [
      elements ? Array.from(elements) : distribution.sample(randomSource(1).stream(0)),
    ];
  }

  /** Reads JSON. A list may also have an entry on each line, and text needs no quotes. */
  parse(text: string): unknown {
    const entry = (line: string, like: readonly unknown[]): unknown =>
      like.some((each) => typeof each === 'string') && line[0] !== '"' ? line : parseJson(line);
    if (!this.examples.every(isList)) return entry(text, this.examples);
    if (text[0] === '[') return parseJson(text);
    const entries = this.examples.flatMap((list) => [...list]);
    const lines = text.split('\n').map((line) => line.trim());
    return lines.filter((line) => line !== '').map((line) => entry(line, entries) ?? line);
  }

  /** The outcome that is written as this value, checked by the function. */
  fromPlain(plain: unknown, place: string): unknown {
    const written = jsonOf(plain);
    const outcome = this.listed?.find((each) => jsonOf(each) === written) ?? plain;
    let why = '';
    try {
      if (this.gain(outcome) >= 0) return outcome;
    } catch (error) {
      why = ` (${error instanceof Error ? error.message : String(error)})`;
    }
    throw new InputError(
      place,
      `the function does not take this outcome${why}. One that it takes is ${jsonOf(this.examples[0]).slice(0, 80)}.`,
    );
  }

  /** A list may be a set of elements, whose order means nothing. */
  isPossible(outcome: unknown): boolean {
    const keyOf = (each: unknown): string =>
      jsonOf(isList(each) ? [...each].map(jsonOf).sort() : each);
    return this.listed?.map(keyOf).includes(keyOf(outcome)) ?? true;
  }

  /** To work is to have the only outcome that is worth something, and to fail one that is not. */
  implied(hasWorked: boolean): { outcome: unknown } | undefined {
    const { listed = [], problem } = this;
    const matching = listed.filter((outcome) => this.gain(outcome) > 0 === hasWorked);
    if (hasWorked)
      return new Set(matching.map(jsonOf)).size === 1 ? { outcome: matching[0] } : undefined;
    if (matching.length > 0) return { outcome: matching[0] };
    return problem.shortcuts.view && this.examples.every(isList) ? { outcome: [] } : undefined;
  }

  private gain(outcome: unknown): number {
    return this.problem.instance.objective.tracker().gain(outcome);
  }
}
