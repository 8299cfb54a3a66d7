import {
  allOrNothing,
  empirical,
  finite,
  independent,
  randomSource,
  sampler,
  sure,
  unreliable,
} from '@subcover/distributions';
import {
  coverage,
  coveringProgram,
  custom,
  cutOff,
  facilityLocation,
  mapOutcomes,
  scale,
  sum,
} from '@subcover/functions';

const ELEMENTS = [0, 1, 2, 3, 4];

export const itemsOf = (...distributions) =>
  distributions.map((distribution, at) => ({ id: `i${at}`, cost: 1, distribution }));

/** A small made-up instance of every family. `unit` multiplies all of its values. */
export function families(seed, unit = 1) {
  const random = randomSource(seed).stream(0);
  const whole = (most) => Math.floor(random() * (most + 1));
  const subset = () => ELEMENTS.filter(() => random() < 0.45);
  const vector = () => ELEMENTS.map(() => (random() < 0.5 ? 0 : (1 + whole(8)) / 10));
  const priced = (...distributions) =>
    itemsOf(...distributions).map((item) => ({ ...item, cost: 1 + whole(4) }));

  const sets = priced(
    sure(subset()),
    allOrNothing(subset(), 0.7),
    empirical([subset(), subset(), []]),
    independent(subset().slice(0, 3), 0.6),
    unreliable(independent([0, 4], [0.5, 1]), 0.8),
    finite([{ outcome: [1, 1, 2], probability: 0.4 }], { otherwise: [3] }),
  );
  const vectors = priced(
    sure(vector()),
    allOrNothing(vector(), 0.7),
    ...[0, 1, 2, 3].map(() => empirical([vector(), vector()])),
  );
  const sampled = priced(
    ...ELEMENTS.map(() => sampler((draw) => ELEMENTS.map(() => Math.max(0, draw() - 0.3)))),
  );
  const both = priced(
    ...ELEMENTS.map(() => empirical([0, 1].map(() => ({ seen: subset(), served: vector() })))),
  );
  const words = priced(...ELEMENTS.map((at) => empirical([`w${at}`, `w${whole(4)}`, 'none'])));

  const weights = ELEMENTS.map((at) => (at === 3 ? 0 : (unit * (1 + whole(6))) / 7));
  const units = ELEMENTS.map(() => unit);
  const weighted = coverage(5, { weights });
  const multi = coverage(5, { weights: units, demands: [2, 1, 3, 0, 2] });
  const program = coveringProgram([1, 0.6, 0, 0.3, 0.9], { weights });
  const facilities = facilityLocation(5, { weights });
  const instances = {
    coverage: [coverage(5, { weights: units }), sets],
    'weighted coverage of named elements': [coverage(ELEMENTS.toReversed(), { weights }), sets],
    'multi-cover': [multi, sets],
    'a covering program': [program, vectors],
    'a covering program with samplers': [program, sampled],
    'facility location': [facilities, vectors],
    'facility location with a cap': [facilityLocation(5, { weights, enough: 0.55 }), vectors],
    'facility location with samplers': [facilityLocation(5, { weights, enough: 0.4 }), sampled],
    'a custom function': [custom((seen) => unit * Math.sqrt(new Set(seen).size)), words],
    'a sum': [sum([weighted, scale(multi, 0.3)]), sets],
    'a scaled function': [scale(multi, 2.5), sets],
    'a cut-off function': [cutOff(multi, 3.5 * unit), sets],
    'a mapped function': [mapOutcomes(weighted, ({ seen }) => seen), both],
    'a sum of different families': [
      sum([
        mapOutcomes(cutOff(weighted, unit), ({ seen }) => seen),
        mapOutcomes(facilities, ({ served }) => served),
      ]),
      both,
    ],
  };
  return Object.fromEntries(
    Object.entries(instances).map(([name, [objective, items]]) => [name, { objective, items }]),
  );
}

export const FAMILY_NAMES = Object.keys(families(0));

export function after(objective, ...outcomes) {
  const tracker = objective.tracker();
  for (const outcome of outcomes) tracker.add(outcome);
  return tracker;
}
