// A made-up town, whose people mostly know those who live near them.
import { randomSource } from '@subcover/distributions';
import type { Point } from '@subcover/examples';

/** The map runs from 0 to this, and from 0 to 1. */
export const WIDTH = 1.6;
export const FEE = 10;

/** Each quarter's centre, and its people. */
const QUARTERS = [
  { x: 0.22, y: 0.26, size: 22 },
  { x: 0.68, y: 0.2, size: 14 },
  { x: 1.24, y: 0.26, size: 26 },
  { x: 0.17, y: 0.77, size: 12 },
  { x: 0.6, y: 0.68, size: 30 },
  { x: 1.05, y: 0.78, size: 14 },
  { x: 1.43, y: 0.73, size: 12 },
];
/** The room between neighbours. */
const SPACING = 0.045;
/** Points that turn by this angle from one to the next fill a disc evenly. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const NEAR_FRIENDS = 4;
/** Two quarters are joined by their closest people, if those are this near. */
const BRIDGE = 0.3;

export interface Town {
  readonly people: readonly Point[];
  readonly ties: readonly (readonly [number, number])[];
}

export const nameOf = (person: number): string => `person-${person + 1}`;

export function townOf(seed: string): Town {
  const random = randomSource(seed).derive('town').stream(0);
  const people = QUARTERS.flatMap(({ x, y, size }, quarter) =>
    Array.from({ length: size }, (_, at) => {
      const radius = SPACING * Math.sqrt(at + 0.3 + 0.4 * random());
      const angle = quarter + at * GOLDEN_ANGLE + 0.2 * random();
      return { x: x + radius * Math.cos(angle), y: y + 0.92 * radius * Math.sin(angle), quarter };
    }),
  );
  const lengthOf = ([a, b]: [number, number]): number =>
    Math.hypot(people[a].x - people[b].x, people[a].y - people[b].y);
  const pairs = people
    .flatMap((_, a) => people.slice(0, a).map((_other, b): [number, number] => [b, a]))
    .sort((one, other) => lengthOf(one) - lengthOf(other));

  const friends = people.map(() => 0);
  const joined = new Set<string>();
  const ties = pairs.filter((pair) => {
    const [one, other] = pair.map((person) => people[person].quarter);
    if (one === other) return Math.min(...pair.map((person) => friends[person]++)) < NEAR_FRIENDS;
    const isBridge = lengthOf(pair) < BRIDGE && !joined.has(`${one} ${other}`);
    joined.add(`${one} ${other}`);
    return isBridge;
  });
  return { people: people.map(({ x, y }) => ({ x, y })), ties };
}

/** A row for each way along each tie. */
export function townCsv({ ties }: Town, chance: number): string {
  const rows = ties
    .flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ])
    .map((pair) => `${pair.map(nameOf).join(',')},${chance}\n`);
  return `source,target,probability\n${rows.join('')}`;
}
