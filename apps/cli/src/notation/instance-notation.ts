import { problemOf } from '@subcover/core';
import type { FileSource } from '@subcover/io';
import { IdIndex } from '@subcover/model/internal';
import { InputError, type Instance, type Observation } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import { bytesOf } from '../files/read.js';
import { readTries } from './json-tries.js';
import type { Notation } from './notation.js';
import { Outcomes } from './outcomes.js';

/** An outcome of any family is written as JSON. */
export function instanceNotation(instance: Instance<unknown>): Notation<unknown> {
  const problem = problemOf(instance);
  const ids = [...problem.indexesById().keys()];
  const index = new IdIndex(ids, 'item');
  const textOf = (source: FileSource): string => new TextDecoder().decode(bytesOf(source));

  const observe = (
    item: number,
    plain: unknown,
    place: string,
    warnings: string[],
  ): Observation<unknown> => {
    const outcomes = new Outcomes(problem, item);
    const outcome = outcomes.fromPlain(plain, place);
    if (!outcomes.isPossible(outcome)) {
      warnings.push(`${place}: the module gave this outcome no chance. It is taken as observed.`);
    }
    return { item, outcome };
  };

  return {
    async read(source) {
      const { rounds, isUnfinished } = readTries(textOf(source), printable(source.name));
      const warnings: string[] = [];
      const observed = rounds.map((round) =>
        round.map(({ id, outcome, cost, stopped, place }) => ({
          ...observe(index.get(id, place), outcome, place, warnings),
          cost,
          stopped,
        })),
      );
      return { rounds: observed, isUnfinished, warnings };
    },
    written: ({ item, outcome }) => ({ item: ids[item], outcome }),
    async readResult(source, item) {
      const warnings: string[] = [];
      const plain = new Outcomes(problem, item).parse(textOf(source).trim());
      if (plain === undefined)
        throw new InputError(source.name, 'this is not JSON. Write the outcome as one JSON value.');
      return { observation: observe(item, plain, source.name, warnings), warnings };
    },
    implied: (item, hasWorked) => new Outcomes(problem, item).implied(hasWorked),
  };
}
