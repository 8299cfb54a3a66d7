import { zeros, type CoverageTable } from '@subcover/types';

/** The chance that a set of attempts brings each row. A row counts once, however often it comes. */
export class Presence {
  readonly attempts: Int32Array;

  constructor(private readonly chances: CoverageTable) {
    this.attempts = zeros(Int32Array, chances.byItem.starts.length - 1);
  }

  /** With `more` attempts at `item` than there are. */
  chanceOf(row: number, item: number = -1, more: number = 0): number {
    const { starts, columns, probabilities } = this.chances.byElement;
    let miss = 1;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const attempts = this.attempts[columns[at]] + (columns[at] === item ? more : 0);
      if (attempts > 0) miss *= (1 - probabilities[at]) ** attempts;
    }
    return 1 - miss;
  }
}

export function isChancy({ byItem }: CoverageTable): boolean {
  return byItem.probabilities.some((chance) => chance < 1);
}
