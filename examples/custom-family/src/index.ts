export { codedPacket } from './coded-packet.js';
export { packetRank, type Packet } from './packet-rank.js';
