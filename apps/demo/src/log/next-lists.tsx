import type { VNode } from 'preact';
import type { LogRun } from './tasks.js';

const SHOWN = 6;

interface Props {
  readonly run: LogRun;
  /** From 1. */
  readonly number: number;
}

/** The head of a round's list, beside what the same results would lead to with nothing learnt from them. */
export function NextLists({ run: { map, recording, beliefs }, number }: Props): VNode {
  const lists = {
    'Learning from the log': recording.rounds[number - 1].list,
    'Taken as independent': beliefs[number - 1].independentList,
  };
  return (
    <div class="next-lists">
      <p class="caption">
        <b>How round {number}’s list begins</b>
      </p>
      {Object.entries(lists).map(([name, list]) => (
        <div key={name}>
          <p class="caption">{name}</p>
          <ol aria-label={name}>
            {list.slice(0, SHOWN).map((item) => (
              <li key={item} class={map.ids[item].split('-')[0]}>
                {map.ids[item]}
              </li>
            ))}
          </ol>
        </div>
      ))}
    </div>
  );
}
