import type { VNode } from 'preact';
import { Icon } from '../ui/icon.js';
import type { RecordedRound, Try } from './record.js';

/** How many items are shown past the last one that the round gets to. */
const MOST_SPARED = 100;

/** What a view calls things. */
export interface Naming {
  /** What the value counts. */
  readonly valueName: string;
  readonly currency: string;
  idOf(item: number): string;
  costOf(item: number): number;
}

interface Props extends Naming {
  readonly title: string;
  readonly round: RecordedRound;
  /** How far the current round has got. An earlier round shows only what it tried. */
  readonly tried?: number;
}

export function RoundList(props: Props): VNode {
  const { title, round, currency, idOf, costOf } = props;
  const { list, tries, stopAt } = round;
  const isCurrent = props.tried !== undefined;
  const tried = props.tried ?? tries.length;
  const hasEnded = tried === tries.length;
  const shown = list.slice(0, tries.length + (isCurrent ? MOST_SPARED : 0));
  const latest = isCurrent && stopAt !== null ? tried - 1 : undefined;

  return (
    <div class={isCurrent ? 'current' : ''}>
      <h3>
        {title}
        <small>
          {tried} of {list.length} tried
        </small>
      </h3>
      <ol class="round-list">
        {shown.map((item, at) => (
          <li
            key={item}
            class={at < tried ? 'tried' : hasEnded ? 'spared' : ''}
            aria-current={at === latest ? 'step' : undefined}
          >
            <span class="rank">{at + 1}</span>
            <span class="id">{idOf(item)}</span>
            <span class="cost">
              {currency}
              {costOf(item)}
            </span>
            {at < tried ? (
              <Result {...tries[at]} />
            ) : (
              <span class="result">{hasEnded && 'not tried'}</span>
            )}
          </li>
        ))}
        {isCurrent && shown.length < list.length && (
          <li class="more">and {list.length - shown.length} more</li>
        )}
      </ol>
    </div>
  );
}

function Result({ covered, gain }: Try): VNode {
  if (covered.length === 0)
    return (
      <span class="result failed">
        <Icon name="cross" />
        failed
      </span>
    );
  if (gain === 0)
    return (
      <span class="result">
        <Icon name="dash" />
        nothing new
      </span>
    );
  return (
    <span class="result worked">
      <Icon name="check" />
      {gain} new
    </span>
  );
}
