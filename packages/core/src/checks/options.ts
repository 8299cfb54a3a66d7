import { InputError, type Instance } from '@subcover/types';
import { checkSpelling } from '@subcover/types/internal';
import { GOAL_OPTIONS } from '../goal/options.js';
import { currentProblemOf } from '../state/problem.js';

/** What some policy reads. One object may serve several, so none refuses another's options. */
const OF_POLICIES = [
  ...['rounds', 'random', 'mode', 'confidence', 'samples', 'effort', 'tuning', 'meter', 'history'],
  ...['alpha', 'iterations', 'maxRejections', 'phases', 'drawsPerAlpha', 'share', 'maxWork'],
  'baselineEffort',
  'suggested',
];
const OF_OTHER_CALLS = ['worlds', 'trials', 'seed', 'seen', 'signal', 'policy', 'locateFile'];

/** What belongs to the instance, and where it goes there. */
const MISPLACED = new Map([
  ...GOAL_OPTIONS.map((key) => [key, `the instance's ${key}`] as const),
  ['require', "the instance's required"],
  ['attempts', "each item's attempts"],
  ['forbid', 'attempts: 0 on each such item'],
]);

const warned = new Set<string>();

/** The first step in making a policy: refuses options that it would ignore, and notices a changed instance. */
export function checkPolicyCall<Outcome>(instance: Instance<Outcome>, options: object): void {
  currentProblemOf(instance);
  if (typeof options !== 'object' || options === null) {
    throw new InputError(
      'options',
      'give an object, such as { rounds: 3, random: randomSource(1) }.',
    );
  }
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || OF_POLICIES.includes(key) || OF_OTHER_CALLS.includes(key)) continue;
    if (value === instance[key as keyof typeof instance]) continue;
    const home = MISPLACED.get(key);
    if (home !== undefined)
      throw new InputError(key, `a policy does not take it. Give it as ${home}.`);
    checkSpelling(options, OF_POLICIES, [key]);
    // Programs may pass settings of their own along with ours, and must keep working.
    if (!warned.has(key))
      console.warn(`subcover: a policy has no option "${key}", so it is ignored.`);
    warned.add(key);
  }
}
