import type { VNode } from 'preact';

const MEANINGS = {
  Rounds: 'How many lists you may make. Nothing seen during a round can change its list.',
  Reliability: 'The chance that a sensor works. You find out only after paying for it.',
  Target: 'The share of the places that must end up watched.',
  Mode: 'A sequence is tried in order until it runs out or its stop value is reached. A batch is bought all at once, and aims for a 95% chance of success.',
  Policy:
    'Who makes the lists. Tuned is subcover’s own, and score and reduce are published methods. Greedy re-plans after every sensor, so it ignores rounds and batches.',
  Seed: 'Any word or number. It draws the made-up map and decides the luck. The page’s address holds every setting, so a link shares this view.',
};

export function Glossary(): VNode {
  return (
    <details>
      <summary>What the controls mean</summary>
      <dl class="glossary">
        {Object.entries(MEANINGS).map(([name, meaning]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
