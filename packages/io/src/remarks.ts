/** What a reader has to say besides its result. Each remark is made once. */
export class Remarks {
  private readonly said = new Set<string>();
  private readonly tallies = new Map<string, { first: string; count: number }>();

  get notes(): string[] {
    return [...this.said];
  }

  get warnings(): string[] {
    return [...this.tallies.values()].map(({ first, count }) =>
      count === 1 ? first : `${first} (And ${count - 1} more like it.)`,
    );
  }

  note(text: string): void {
    this.said.add(text);
  }

  warn(place: string, problem: string): void {
    const first = `${place}: ${problem}`;
    this.tallies.set(first, { first, count: 1 });
  }

  /** For a doubt that may come up on every row: words the first of its kind and counts the rest. */
  tally(kind: string, warning: () => string): void {
    const tally = this.tallies.get(kind);
    if (tally) tally.count++;
    else this.tallies.set(kind, { first: warning(), count: 1 });
  }
}
