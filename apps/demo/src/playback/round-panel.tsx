import { formatAmount } from '@subcover/charts';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../ui/icon.js';
import { Meter } from '../ui/meter.js';
import { roundTitle, type Frame } from './frames.js';
import type { Recording, Try } from './record.js';

const LONGEST_LIST = 200;

interface Props {
  readonly recording: Recording;
  readonly frame: Frame;
  /** What the value counts. */
  readonly valueName: string;
  readonly currency: string;
  idOf(item: number): string;
  costOf(item: number): number;
}

/** The totals so far, and the round's list with what became of each item. */
export function RoundPanel({ recording, frame, valueName, currency, idOf, costOf }: Props): VNode {
  const { round, tried, value, spent, endsRound } = frame;
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const row = list.current?.children[Math.max(0, tried - 1)] as HTMLElement | undefined;
    if (row) list.current?.scrollTo({ top: row.offsetTop - 0.7 * list.current.clientHeight });
  }, [frame]);
  const shown = round.list.slice(0, round.tries.length + LONGEST_LIST);

  return (
    <div class="round-panel">
      <dl class="totals">
        <div>
          <dt>{valueName}</dt>
          <dd>
            {formatAmount(value)} <small>of {formatAmount(recording.target)}</small>
          </dd>
        </div>
        <div>
          <dt>Spent</dt>
          <dd>
            {currency}
            {formatAmount(spent)}
          </dd>
        </div>
      </dl>
      <Meter label={valueName} value={value} target={recording.target} stopAt={round.stopAt} />
      <h3>
        {roundTitle(frame, recording)}
        <small>
          {tried} of {round.list.length} tried
        </small>
      </h3>
      <ol class="round-list" ref={list} tabIndex={0} aria-label="The round’s list">
        {shown.map((item, at) => (
          <li
            key={item}
            class={at < tried ? 'tried' : endsRound ? 'spared' : ''}
            aria-current={at === tried - 1 && round.stopAt !== null ? 'step' : undefined}
          >
            <span class="rank">{at + 1}</span>
            <span class="id">{idOf(item)}</span>
            <span class="cost">
              {currency}
              {costOf(item)}
            </span>
            {at < tried ? (
              <Result {...round.tries[at]} />
            ) : (
              <span class="result">{endsRound && 'not tried'}</span>
            )}
          </li>
        ))}
        {shown.length < round.list.length && (
          <li class="more">and {round.list.length - shown.length} more</li>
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
