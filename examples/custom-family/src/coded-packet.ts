import {
  checkCount,
  checkProbability,
  InputError,
  type Chance,
  type Distribution,
} from '@subcover/types';
import { MOST_BLOCKS, type Packet } from './packet-rank.js';

const LOST: Packet = 0;

/** What a peer sends: the XOR of a random choice of the blocks that it holds, unless it is lost. */
export function codedPacket(held: readonly number[], loss: number = 0): Distribution<Packet> {
  checkProbability('loss', loss);
  for (const block of held) checkCount('block', block, 0);
  if (held.length === 0 || held.some((block) => block >= MOST_BLOCKS)) {
    throw new InputError('held', `give one or more blocks, numbered from 0 to ${MOST_BLOCKS - 1}.`);
  }
  const blocks = [...new Set(held)];
  // A choice has a bit for each block held. The empty choice is never sent.
  const choices = 2 ** blocks.length - 1;
  const packetOf = (choice: number): Packet =>
    blocks.reduce((packet, block, at) => packet | (((choice >> at) & 1) << block), 0);

  return {
    sample: (random) => (random() < loss ? LOST : packetOf(1 + Math.floor(random() * choices))),
    support(limit) {
      if (choices + Math.ceil(loss) > limit) return undefined;
      const sent = Array.from({ length: choices }, (_, at): Chance<Packet> => ({
        outcome: packetOf(1 + at),
        probability: (1 - loss) / choices,
      }));
      return [...sent, { outcome: LOST, probability: loss }].filter(
        ({ probability }) => probability > 0,
      );
    },
  };
}
