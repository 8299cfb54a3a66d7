import {
  withProbabilities,
  type CoverageModel,
  type FamilyReading,
  type StoredFamily,
} from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { AmountsData, ReadAmounts } from './data.js';
import { settledDemands } from './demands.js';
import type { AmountsOptions } from './options.js';
import { readStored } from './read-stored.js';

export function amountsModel(
  read: CoverageModel,
  reading: FamilyReading<AmountsOptions>,
): CoverageModel {
  const { demandPlace, ...data } = dataOf(read, reading);
  const demands = settledDemands(read, { ...data, demandPlace }, reading);
  const family: AmountsData = { ...data, demands };
  // The model's own demands count items, and an element here is either in an outcome or not.
  const model = { ...read, demands: read.demands.map(() => 1), family };
  return withSureItems(
    withProbabilities(model, reading.options),
    read,
    data.lockedIn,
    reading.name,
  );
}

function dataOf(read: CoverageModel, reading: FamilyReading<AmountsOptions>): ReadAmounts {
  const { name, options } = reading;
  const { family, branchStarts, pairStarts, pairElements } = read;
  if (family?.name === 'amounts')
    return 'stored' in family
      ? readStored(read, family as StoredFamily, name)
      : (family as ReadAmounts);
  if (family !== undefined)
    throw new InputError(name, `its family is ${quote(family.name)}. Leave out --family.`);
  reading.note(`${name}: it gives no amounts, so each item brings 1 of what it covers.`);
  return {
    name: 'amounts',
    demands: Float64Array.from(read.demands, (demand) => (options.demandShare ? NaN : demand)),
    starts: branchStarts.map((branch) => pairStarts[branch]),
    elements: pairElements,
    amounts: new Float64Array(pairElements.length).fill(1),
    lotElements: new Int32Array(0),
    lotAmounts: new Float64Array(0),
    lockedIn: [],
    lockedOut: [],
  };
}

/** The model with these items as they were before any chance was laid on. */
function withSureItems(
  model: CoverageModel,
  read: CoverageModel,
  items: readonly number[],
  name: string,
): CoverageModel {
  if (items.length === 0) return model;
  if (model.pairElements.length < read.pairElements.length)
    throw new InputError(name, 'a chance of 0 leaves only what is locked in. Give more than 0.');
  const { branchStarts, pairStarts } = read;
  const branchProbabilities = model.branchProbabilities.slice();
  const pairProbabilities = model.pairProbabilities?.slice();
  for (const item of items) {
    const [first, end] = [branchStarts[item], branchStarts[item + 1]];
    branchProbabilities.set(read.branchProbabilities.subarray(first, end), first);
    for (let pair = pairStarts[first]; pairProbabilities && pair < pairStarts[end]; pair++)
      pairProbabilities[pair] = read.pairProbabilities?.[pair] ?? 1;
  }
  return { ...model, branchProbabilities, ...(pairProbabilities && { pairProbabilities }) };
}
