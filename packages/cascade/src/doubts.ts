import type { Covered } from '@subcover/model';
import type { Observation } from '@subcover/types';
import { quoteSome } from '@subcover/types/internal';
import { Active } from './active.js';
import { closure } from './graph.js';
import type { Network } from './network.js';

/**
 * What the graph cannot explain. A round is judged whole, since in a batch nobody can tell which
 * seed won which node.
 */
export function doubtsOf(
  network: Network,
  rounds: readonly (readonly Observation<Covered>[])[],
  idOf: (node: number) => string,
): string[] {
  const { graph, acceptance, weights } = network;
  const active = new Active(weights);
  return rounds.flatMap((round, at) => {
    const seeds = round.map(({ item }) => item);
    const listed = round.flatMap(({ outcome }) => Array.from(outcome));
    const won = new Set(listed.filter((node) => !active.has(node)));
    const isOpen = (node: number): boolean => !active.has(node);
    const explained = new Set(closure(graph, seeds, (node) => won.has(node)));
    const due = closure(
      graph,
      [...won, ...seeds.filter((seed) => acceptance[seed] === 1)],
      isOpen,
      1,
    );
    active.add(listed);

    const say = (nodes: number[], words: (ids: string) => string): string[] =>
      nodes.length > 0
        ? [`In round ${at + 1}, ${words(quoteSome(nodes.map(idOf)))}. It is taken as observed.`]
        : [];
    return [
      ...say(
        [...won].filter((node) => !explained.has(node)),
        (ids) =>
          `${ids} became active, but the graph has no path to explain it from that round's seeds`,
      ),
      ...say(
        due.filter(isOpen),
        (ids) =>
          `${ids} did not become active, which the graph gave no chance. A seed that accepts is part of its own spread`,
      ),
    ];
  });
}
