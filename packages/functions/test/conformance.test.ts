import { describe, expect, it } from 'vitest';
import { empirical, independent, randomSource } from '@subcover/distributions';
import { checkDistribution, checkFamily, coverage, custom } from '@subcover/functions';
import { families, itemsOf } from './families.js';

const options = { randomSource, seed: 77 };
const { objective: sound, items } = families(1)['multi-cover'];

function expectFault(check, fault) {
  const message = expect.stringMatching(new RegExp(`${fault}.*\\(seed 77\\)\\.$`));
  expect(check).toThrow(expect.objectContaining({ name: 'ConformanceError', message }));
}

function withTracker(changes) {
  const wrap = (inner) => ({
    get value() {
      return inner.value;
    },
    gain: (outcome) => inner.gain(outcome),
    add: (outcome) => inner.add(outcome),
    clone: () => wrap(inner.clone()),
    ...changes(inner, wrap),
  });
  return { ...sound, shortcuts: undefined, tracker: () => wrap(sound.tracker()) };
}

function withShortcuts(changes) {
  const own = sound.shortcuts(items);
  return { ...sound, shortcuts: () => ({ ...own, ...changes(own) }) };
}

describe('checkFamily', () => {
  const shared = sound.tracker();
  const plain = coverage(5);
  const exactly = (objective, seen) =>
    Object.assign(objective.shortcuts(items).draft(seen), { isEstimate: false });
  const lossless = (draft) =>
    Object.assign(Object.create(draft), {
      loss: () => 0,
    });
  const spoil = (seen, answer) => (seen.add([0, 1, 2, 4]), answer);

  it('passes the unbroken wrappers', () => {
    checkFamily({ objective: withTracker(() => ({})), items }, options);
    checkFamily({ objective: withShortcuts(() => ({})), items }, options);
  });

  it.each([
    ['Not submodular', custom((seen) => seen.length ** 2)],
    ['second, new tracker', { ...sound, tracker: () => shared }],
    ['maximum is 2', { ...sound, maximum: 2 }],
    ['smallestGain is 2', { ...sound, smallestGain: 2 }],
    ['gain\\(.*should be', withTracker(() => ({ gain: (outcome) => outcome.length }))],
    ['after asking', withTracker((inner) => ({ gain: (each) => spoil(inner, inner.gain(each)) }))],
    ['its clone was added to', withTracker((inner, wrap) => ({ clone: () => wrap(inner) }))],
    ['in a new clone', withTracker((_, wrap) => ({ clone: () => wrap(sound.tracker()) }))],
    ['with the key', withTracker((inner) => ({ key: () => String(inner.value) }))],
    ['expectedGain', withShortcuts((own) => ({ expectedGain: own.largestGain }))],
    ['largestGain', withShortcuts((own) => ({ largestGain: own.expectedGain }))],
    ['ceiling', withShortcuts((own) => ({ ceiling: own.floor }))],
    ['floor', withShortcuts((own) => ({ floor: own.ceiling }))],
    [
      'blendedGain',
      withShortcuts((own) => ({ blendedGain: (seen) => (item) => own.expectedGain(seen, item) })),
    ],
    ["forecast's gain", withShortcuts(() => ({ forecast: plain.shortcuts(items).forecast }))],
    [
      'gainBound',
      withShortcuts((own) => ({
        forecast: (seen) => Object.assign(own.forecast(seen), { gainBound: () => 0 }),
      })),
    ],
    [
      'passed to a shortcut',
      withShortcuts((own) => ({ floor: (seen, tried) => spoil(seen, own.floor(seen, tried)) })),
    ],
    ["draft's value is", withShortcuts(() => ({ draft: (seen) => exactly(sound, seen) }))],
    ['against its loss', withShortcuts((own) => ({ draft: (seen) => lossless(own.draft(seen)) }))],
    ['byElement', withShortcuts(({ view }) => ({ view: { ...view, byElement: view.byItem } }))],
  ])('reports %s', (fault, objective) => {
    expectFault(() => checkFamily({ objective, items }, options), `(${fault})`);
  });

  it('refuses items too large to check shortcuts on, and does not skip them', () => {
    const large = itemsOf(independent([...Array(20).keys()], 0.5));
    expect(() => checkFamily({ objective: coverage(20), items: large }, options)).toThrow(
      'item "i0": shortcuts are checked by listing outcomes',
    );
  });
});

describe('checkDistribution', () => {
  const coin = empirical(['heads', 'tails']);
  const pair = independent(['a', 'b'], [0.5, 0.2]);
  const stating =
    (...probabilities) =>
    () => ({ elements: ['a', 'b'], probabilities });
  const buffer = [0];
  let calls = 0;

  it.each([
    ['one stream gave both', { sample: () => calls++ % 2 }],
    ['one stream gave both', { sample: (random) => buffer.fill(random()) }],
    [
      '"(heads|tails)" came',
      { ...coin, sample: (random) => (random() < 0.56 ? 'heads' : 'tails') },
    ],
    [
      '"edge" came',
      { ...coin, sample: (random) => (random() < 0.002 ? 'edge' : coin.sample(random)) },
    ],
    ['sum of the support', { ...coin, support: () => coin.support(2).slice(1) }],
    ['support\\(0\\)', { ...coin, support: () => coin.support(2) }],
    [
      'not above 0',
      { ...coin, support: () => [...coin.support(2), { outcome: '', probability: 0 }] },
    ],
    ['element "b" came', { sample: pair.sample, elementChances: stating(0.5, 0.3) }],
    ['against the support', { ...pair, elementChances: stating(0.5, 0.2001) }],
    ['each element once', { ...pair, elementChances: stating(0.5) }],
  ])('reports %s', (fault, distribution) => {
    expectFault(() => checkDistribution(distribution, options), fault);
  });
});
