import type { CoverageModel } from '@subcover/model';
import { IdIndex } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quoteSome } from '@subcover/types/internal';
import type { PolicyOptions } from '../options.js';
import type { Remarks } from '../remarks.js';

export type ItemIds = Pick<CoverageModel, 'itemIds' | 'formerItemIds'>;

/** Looks up the items that `require` and `forbid` name. */
export function namedItems<Outcome>(
  idsOf: () => ItemIds,
  { require = [], forbid = [], observed = [] }: Omit<PolicyOptions<Outcome>, 'policy'>,
  remarks: Remarks,
): { required: number[]; forbidden: number[] } {
  for (const [place, list] of Object.entries({
    '--require': require,
    '--forbid': forbid,
    observed,
  })) {
    if (!Array.isArray(list))
      throw new InputError(place, 'this is not a list. Give an array, even of one.');
  }
  if (require.length + forbid.length === 0) return { required: [], forbidden: [] };
  const { itemIds: ids, formerItemIds } = idsOf();
  const index = new IdIndex(ids, 'item', formerItemIds);
  const required = [...new Set(require.map((id) => index.get(id, '--require')))];
  const forbidden = new Set(forbid.map((id) => index.get(id, '--forbid')));
  const both = required.filter((item) => forbidden.has(item)).map((item) => ids[item]);
  if (both.length > 0) {
    throw new InputError(
      '--require',
      `--forbid names ${quoteSome(both)} too. Keep one of the two.`,
    );
  }
  const tried = new Set(
    observed
      .flat()
      .filter(({ item }) => forbidden.has(item))
      .map(({ item }) => ids[item]),
  );
  if (tried.size > 0) {
    remarks.warn(
      `--forbid comes too late for ${quoteSome([...tried])}: what has been tried still counts.`,
    );
  }
  return { required, forbidden: [...forbidden] };
}
