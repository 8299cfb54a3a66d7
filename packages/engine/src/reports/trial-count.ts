import { itemKind } from '@subcover/io/model';
import { DEFAULTS } from '../options.js';
import type { Remarks } from '../remarks.js';
import type { Situation } from '../setting/situation.js';
import { count } from '../wording.js';

/** By default, the work of all the trials stays within this. */
const TRIAL_WORK = 100_000_000;

/** A trial re-plans over every item and pair, and may list and try an item for each element. */
const ELEMENT_WORK = 30;

const FEWER_TRIALS = [500, 200, 100, 50, 20, 10];

export interface TrialCount {
  /** How many trials the figures stand for. */
  readonly trials: number;
  /** How many have to be played: one, if they would all be the same. */
  readonly played: number;
  readonly isCertain: boolean;
}

export function trialCount(
  situation: Situation,
  asked: number | undefined,
  remarks: Remarks,
): TrialCount {
  if (nothingIsRandom(situation)) return { trials: asked ?? 1, played: 1, isCertain: true };
  const { costs, pairElements, weights } = situation.setting.data;
  const affordable =
    TRIAL_WORK / (costs.length + pairElements.length + ELEMENT_WORK * weights.length);
  const trials =
    asked ??
    [DEFAULTS.trials, ...FEWER_TRIALS].find((each) => each <= affordable) ??
    Math.min(...FEWER_TRIALS);
  if (asked === undefined && trials < DEFAULTS.trials) {
    remarks.note(
      `The instance is large, so there were ${count(trials)} trials and not ` +
        `${count(DEFAULTS.trials)}. Give --trials for more.`,
    );
  }
  return { trials, played: trials, isCertain: false };
}

function nothingIsRandom({ setting, history }: Situation): boolean {
  return setting.data.costs.every(
    (_, item) =>
      history.tried[item] === 1 || ['sure', 'empty'].includes(itemKind(setting.data, item)),
  );
}
