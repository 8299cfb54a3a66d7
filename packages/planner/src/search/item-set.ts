/** A set of numbered rows, and a penalty for what it is expected to leave short: what local search works on. */
export interface ItemSet {
  readonly costs: Float64Array;
  readonly chosen: Uint8Array;
  readonly cost: number;
  readonly penalty: number;
  /** The work that it has done, and not charged to any meter. */
  readonly steps: number;
  /** How far the penalty falls if the row is flipped: positive to add it, negative to drop it. */
  saving(row: number): number;
  /** Adds or drops the row, and returns its saving. */
  flip(row: number): number;
}

export function membersOf({ chosen }: ItemSet): number[] {
  const members: number[] = [];
  for (let row = 0; row < chosen.length; row++) if (chosen[row] === 1) members.push(row);
  return members;
}
