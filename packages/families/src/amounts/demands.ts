import type { CoverageModel, FamilyReading } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote, quoteSome, typable } from '@subcover/types/internal';
import { AmountFinder, coveredBy, type ReadAmounts } from './data.js';
import type { AmountsOptions } from './options.js';

/** A demand this little above the supply, as a share of it, is the same amount added up in another order. */
const ROUNDING = 1e-9;

/** A demand for every element, and none that the items cannot meet. */
export function settledDemands(
  model: CoverageModel,
  data: ReadAmounts,
  reading: FamilyReading<AmountsOptions>,
): Float64Array {
  const { name, options } = reading;
  const { demandShare, lowerDemands } = options;
  const { elementIds, weights } = model;
  const placeOf = (element: number): string =>
    data.demandPlace?.(element) ?? `${name}, element ${quote(elementIds[element])}`;

  const unknown = data.demands.findIndex(Number.isNaN);
  if (unknown >= 0 && demandShare === undefined) {
    const fix = 'Give each element a demand in --demand-column, or give --demand-share 30%.';
    throw new InputError(placeOf(unknown), `nothing says how much of it is needed. ${fix}`);
  }
  if (unknown < 0 && demandShare !== undefined)
    reading.warn(name, 'every element has a demand of its own, so --demand-share was not used.');

  const inAll = suppliesOf(model, data, []);
  const supplies = data.lockedOut.length > 0 ? suppliesOf(model, data, data.lockedOut) : inAll;
  const demands = data.demands.map((demand, element) =>
    Number.isNaN(demand) ? (demandShare ?? 1) * inAll[element] : demand,
  );
  const short = [...demands.keys()].filter(
    (element) => weights[element] > 0 && demands[element] > supplies[element] * (1 + ROUNDING),
  );
  if (short.length > 0) {
    const [first, ...others] = short;
    const who =
      supplies[first] < inAll[first] ? 'the items that are not locked out' : 'all the items';
    const problem =
      `${quote(elementIds[first])} needs ${typable(demands[first])}, and ${who} together bring ${typable(supplies[first])}.` +
      (others.length > 0
        ? ` So it is with ${quoteSome(others.map((each) => elementIds[each]))}.`
        : '');
    if (!lowerDemands) {
      const fix =
        'Lower the demand, add items, or give --lower-demands to aim for all that there is.';
      throw new InputError(placeOf(first), `${problem} ${fix}`);
    }
    reading.warn(placeOf(first), `${problem} The plan is for that much.`);
  }
  return demands.map((demand, element) => Math.min(demand, supplies[element]));
}

/** By element: what the items bring together, each once and at its best. */
function suppliesOf(
  model: CoverageModel,
  data: ReadAmounts,
  without: readonly number[],
): Float64Array {
  const finder = new AmountFinder(data);
  const leftOut = new Set(without);
  const supplies = new Float64Array(data.demands.length);
  const best = new Float64Array(supplies.length);
  for (let item = 0; item < model.costs.length; item++) {
    const covered = leftOut.has(item) ? [] : coveredBy(model, item);
    for (const each of covered) {
      const element = finder.elementOf(each);
      best[element] = Math.max(best[element], finder.amountOf(item, each));
    }
    for (const each of covered) {
      const element = finder.elementOf(each);
      supplies[element] += best[element];
      best[element] = 0;
    }
  }
  return supplies;
}
