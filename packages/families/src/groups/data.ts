import type { FamilyData } from '@subcover/model';

export interface GroupData extends FamilyData {
  readonly groupIds: readonly string[];
  /** One for each group: the weight of its elements that must be covered. */
  readonly needs: Float64Array;
  /** Element e is in the `groups` from `starts[e]` up to `starts[e + 1]`. */
  readonly starts: Int32Array;
  readonly groups: Int32Array;
}

/** A weight this close to a group's need, as a share of it, meets it. */
export const ROUNDING = 1e-12;
