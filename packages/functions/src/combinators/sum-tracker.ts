import type { Tracker } from '@subcover/types';

export type Total = <Part>(
  parts: readonly Part[],
  amountOf: (part: Part, at: number) => number,
) => number;

export function totalTimes(factor: number): Total {
  return (parts, amountOf) => factor * parts.reduce((sum, part, at) => sum + amountOf(part, at), 0);
}

/** Shortcuts are only ever handed their own family's trackers. */
export function partOf<Outcome>(seen: Tracker<Outcome>, at: number): Tracker<Outcome> {
  return (seen as SumTracker<Outcome>).parts[at];
}

export class SumTracker<Outcome> implements Tracker<Outcome> {
  readonly key?: () => string;

  constructor(
    readonly parts: readonly Tracker<Outcome>[],
    private readonly total: Total,
  ) {
    if (parts.every((part) => part.key)) {
      this.key = () => JSON.stringify(parts.map((part) => part.key?.()));
    }
  }

  get value(): number {
    return this.total(this.parts, (part) => part.value);
  }

  gain(outcome: Outcome, item?: number): number {
    return this.total(this.parts, (part) => part.gain(outcome, item));
  }

  add(outcome: Outcome, item?: number): void {
    // A later part that refuses the outcome must do so before an earlier one has taken it.
    for (let at = 1; at < this.parts.length; at++) this.parts[at].gain(outcome, item);
    for (const part of this.parts) part.add(outcome, item);
  }

  clone(): Tracker<Outcome> {
    return new SumTracker(
      this.parts.map((part) => part.clone()),
      this.total,
    );
  }
}
