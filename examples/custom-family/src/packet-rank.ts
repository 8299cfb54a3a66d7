import { checkCount, InputError, type SubmodularFunction, type Tracker } from '@subcover/types';

/** Packets are combined with bit operations, which work on this many bits. */
export const MOST_BLOCKS = 30;

/** The XOR of some blocks of a file, as a number with a bit set for each. A lost packet is 0. */
export type Packet = number;

/** How many independent packets have come: their rank over GF(2). At `blocks`, the file decodes. */
export function packetRank(blocks: number): SubmodularFunction<Packet> {
  checkCount('blocks', blocks);
  if (blocks > MOST_BLOCKS) {
    throw new InputError('blocks', `${blocks} is too many. Give at most ${MOST_BLOCKS}.`);
  }
  return { maximum: blocks, smallestGain: 1, tracker: () => new Basis(blocks, []) };
}

/** Gaussian elimination, a packet at a time. No row has another row's highest bit set. */
class Basis implements Tracker<Packet> {
  constructor(
    private readonly blocks: number,
    /** Replaced and never changed, so that clones can share it. */
    private rows: readonly Packet[],
  ) {}

  get value(): number {
    return this.rows.length;
  }

  gain(packet: Packet): number {
    return this.remainder(packet) === 0 ? 0 : 1;
  }

  add(packet: Packet): void {
    const added = this.remainder(packet);
    if (added !== 0) this.rows = [...this.rows.map((row) => eliminate(row, added)), added];
  }

  clone(): Basis {
    return new Basis(this.blocks, this.rows);
  }

  /** Packets that span the same space leave the same rows, so exact solvers merge their states. */
  key(): string {
    return this.rows.toSorted((a, b) => a - b).join();
  }

  private remainder(packet: Packet): Packet {
    const limit = 2 ** this.blocks;
    if (!(Number.isInteger(packet) && packet >= 0 && packet < limit)) {
      throw new InputError(
        'packet',
        `${packet} is not allowed. Give a whole number below ${limit}.`,
      );
    }
    return this.rows.reduce(eliminate, packet);
  }
}

/** Clears the row's highest bit from the packet. */
function eliminate(packet: Packet, row: Packet): Packet {
  return Math.min(packet, packet ^ row);
}
