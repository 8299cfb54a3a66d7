import {
  withProbabilities,
  type CoverageModel,
  type FamilyReading,
  type StoredFamily,
} from '@subcover/model';
import { isReachable, parseTarget } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { counted, exact, quote, quoteSome } from '@subcover/types/internal';
import { ROUNDING, type GroupData } from './data.js';
import { membersIn, storedMembers, type Members } from './members.js';
import type { GroupOptions } from './options.js';

type Reading = FamilyReading<GroupOptions>;

export async function groupsModel(read: CoverageModel, reading: Reading): Promise<CoverageModel> {
  const { name, options } = reading;
  if (read.demands.some((demand) => demand !== 1)) {
    const fix = 'Leave out the demands, or --elements.';
    throw new InputError(name, `in a group an element counts once, so it has no demand. ${fix}`);
  }
  const members = await membersOf(read, reading);
  const file = options.elements?.name ?? name;
  const { elementIds, byGroup } = members;
  const model = {
    ...read,
    elementIds,
    weights: Float64Array.from(elementIds, (_, element) => read.weights[element] ?? 1),
    demands: new Int32Array(elementIds.length).fill(1),
  };
  const family = groupData(members, needsOf(model, members, options.groupTarget));
  const loose = elementIds.filter((_, at) => family.starts[at] === family.starts[at + 1]);
  if (loose.length > 0) {
    const some = `${counted(loose.length, 'element')}, which are then worth nothing: ${quoteSome(loose)}.`;
    reading.warn(file, `it gives no group to ${some}`);
  }
  reading.note(
    `${file}: each of ${counted(byGroup.size, 'group')} is worth 1 once it reaches its target, and its share of that until then.`,
  );
  return { ...withProbabilities(model, options), family };
}

async function membersOf(read: CoverageModel, reading: Reading): Promise<Members> {
  const { name, options } = reading;
  if (read.family !== undefined && read.family.name !== 'groups')
    throw new InputError(
      name,
      `groups are of covered elements, and this holds ${read.family.name}. Leave out --family.`,
    );
  if (options.elements) return membersIn(await reading.table(options.elements), read, reading);
  if (read.family) return storedMembers(read, read.family as StoredFamily, name);
  throw new InputError(name, 'give --elements, a table that puts its elements in groups.');
}

function checkedTarget(
  target: string,
  place: string,
  isWhole: boolean,
): { amount: number; isShare: boolean } {
  const { amount, isShare } = parseTarget(target, place);
  if ((isShare && amount > 100) || isReachable(target))
    throw new InputError(
      place,
      `${quote(target)} is not allowed. Give a share up to 100%, or a weight.`,
    );
  if (!isShare && amount > 0 && amount < 1 && isWhole)
    throw new InputError(
      place,
      `${amount} is less than one element. For a share, write ${exact(100 * amount)}%.`,
    );
  return { amount, isShare };
}

function needsOf(
  { weights, pairElements }: CoverageModel,
  { byGroup }: Members,
  asked: string | undefined,
): Float64Array {
  const isWhole = weights.every(Number.isInteger);
  const isCoverable = new Uint8Array(weights.length);
  for (const element of pairElements) isCoverable[element] = 1;
  return Float64Array.from(byGroup, ([group, { elements, place, target = '100%' }]) => {
    const { amount, isShare } = checkedTarget(
      asked ?? target,
      asked === undefined ? place : '--group-target',
      isWhole,
    );
    let [total, coverable] = [0, 0];
    for (const element of elements) {
      total += weights[element];
      coverable += weights[element] * isCoverable[element];
    }
    const wanted = isShare ? (amount * total) / 100 : amount;
    const need = isWhole ? Math.ceil(wanted * (1 - ROUNDING)) : wanted;
    if (coverable >= need * (1 - ROUNDING)) return need;
    const most = isShare ? `${Math.floor((1000 * coverable) / total) / 10}%` : exact(coverable);
    const lower = coverable > 0 ? `Lower --group-target to ${most}, or take` : 'Take';
    throw new InputError(
      place,
      `the group ${quote(group)} needs ${exact(need)} of its ${exact(total)}, and all items together cover ${exact(coverable)}. ${lower} out what nothing covers.`,
    );
  });
}

function groupData({ elementIds, byGroup }: Members, needs: Float64Array): GroupData {
  const byElement = elementIds.map((): number[] => []);
  [...byGroup.values()].forEach(({ elements }, group) => {
    for (const element of elements) byElement[element].push(group);
  });
  const starts = new Int32Array(elementIds.length + 1);
  byElement.forEach(({ length }, at) => (starts[at + 1] = starts[at] + length));
  const groups = Int32Array.from(byElement.flat());
  return { name: 'groups', groupIds: [...byGroup.keys()], needs, starts, groups };
}
