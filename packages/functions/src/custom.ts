import { checkAmount, InputError, type SubmodularFunction, type Tracker } from '@subcover/types';
import { checkFunction, checkSpelling } from '@subcover/types/internal';
import { outcomeLength } from '@subcover/types/internal';
import { Identities } from './identities.js';

/** A change this small, as a share of the value, is noise from adding in another order. */
const NOISE = 1e-12;

/** A fall past this share of the value cannot be put down to rounding. */
const LARGEST_FALL = 1e-9;

/** A callback is taken to spend this many steps on each entry of this many outcomes. */
const CALLBACK = { steps: 4, outcomes: 8 };

const PLACE = 'the custom function';

export type ValueOf<Outcome> = (outcomes: Outcome[]) => number;

export interface CustomOptions {
  /** Values above this are cut off. Default: none, so the target or the items set the bound. */
  readonly maximum?: number;
  /** The smallest positive gain. Default: it is estimated from the items. */
  readonly smallestGain?: number;
}

/** The error for a value that falls, which the law checker turns into a counterexample. */
export class FallingValueError extends InputError {
  constructor(
    readonly before: number,
    readonly after: number,
  ) {
    const fall = `one more outcome lowered its value from ${before} to ${after}.`;
    super(PLACE, `${fall} It must never fall. findViolation gives a small example.`);
  }
}

/**
 * A function from a plain callback, which must be monotone, submodular, blind to the outcomes'
 * order and worth 0 on none. Outcomes can be of any type.
 */
export function custom<Outcome>(
  valueOf: ValueOf<Outcome>,
  options: CustomOptions = {},
): SubmodularFunction<Outcome> {
  checkFunction('valueOf', valueOf);
  checkSpelling(options, ['maximum', 'smallestGain']);
  const { maximum = Infinity, smallestGain = 0 } = options;
  if (maximum !== Infinity) checkAmount('maximum', maximum);
  checkAmount('smallestGain', smallestGain);
  const start = valueOf([]);
  if (start !== 0) {
    const fix = Number.isFinite(start)
      ? `Subtract ${start} from it and from the target.`
      : 'Return 0 for an empty list.';
    throw new InputError(PLACE, `it returned ${shown(start)} for no outcomes. ${fix}`);
  }
  const checked: ValueOf<Outcome> = (outcomes) => {
    const count = outcomes.length;
    const value = valueOf(outcomes);
    if (Number.isFinite(value)) return Math.min(value, maximum);
    const given = count === 1 ? '1 outcome' : `${count} outcomes`;
    throw new InputError(
      PLACE,
      `it returned ${shown(value)} for ${given}. Return a finite number.`,
    );
  };
  const identities = new Identities();
  return {
    maximum,
    smallestGain,
    tracker: () => new CustomTracker(checked, identities, [], 0),
    shortcuts: (items) => ({
      steps: { gain: CALLBACK.outcomes * CALLBACK.steps * (2 + outcomeLength(items)), clone: 30 },
    }),
  };
}

class CustomTracker<Outcome> implements Tracker<Outcome> {
  constructor(
    private readonly evaluate: ValueOf<Outcome>,
    private readonly identities: Identities,
    private readonly outcomes: Outcome[],
    public value: number,
  ) {}

  gain(outcome: Outcome): number {
    return this.valueWith(outcome) - this.value;
  }

  add(outcome: Outcome): void {
    this.value = this.valueWith(outcome);
    this.outcomes.push(outcome);
  }

  clone(): Tracker<Outcome> {
    return new CustomTracker(this.evaluate, this.identities, [...this.outcomes], this.value);
  }

  key(): string {
    return this.identities.keyOf(this.outcomes);
  }

  private valueWith(outcome: Outcome): number {
    const { value } = this;
    // The callback gets a list of its own, which it may sort or change.
    const after = this.evaluate([...this.outcomes, outcome]);
    if (after < value * (1 - LARGEST_FALL)) throw new FallingValueError(value, after);
    return after > value * (1 + NOISE) ? after : value;
  }
}

function shown(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
