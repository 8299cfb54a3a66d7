// Made up: a file of three blocks, cheap peers that hold some of them, and a dear, sure origin.

import { codedPacket, packetRank } from 'subcover-packet-rank';

export default {
  objective: packetRank(3),
  items: [
    { id: 'peer a', cost: 1, distribution: codedPacket([0, 1], 0.3) },
    { id: 'peer b', cost: 1, distribution: codedPacket([1, 2], 0.3) },
    { id: 'peer c', cost: 2, distribution: codedPacket([0, 1, 2], 0.1) },
    { id: 'peer d', cost: 2, distribution: codedPacket([0, 2], 0.1) },
    ...[0, 1, 2].map((block) => ({
      id: `origin ${block}`,
      cost: 6,
      distribution: codedPacket([block]),
    })),
  ],
};
