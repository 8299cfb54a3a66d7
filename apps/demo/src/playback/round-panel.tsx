import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Meter } from '../ui/meter.js';
import { exact } from '@subcover/types/internal';
import type { Frame } from './frames.js';
import type { Recording } from './record.js';
import { RoundList, type Naming } from './round-list.js';

interface Props {
  readonly recording: Recording;
  readonly frame: Frame;
  readonly naming: Naming;
}

/** The totals so far, and each round's list with what became of its items. */
export function RoundPanel({ recording, frame, naming }: Props): VNode {
  const { valueName } = naming;
  const { allowed, target, rounds } = recording;
  const { number, round, tried, value, spent } = frame;
  const titleOf = (each: number): string =>
    allowed === null ? `Round ${each}` : `Round ${each} of ${allowed}`;
  const later = Array.from({ length: (allowed ?? number) - number }, (_, at) => number + 1 + at);

  const log = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const row = log.current?.querySelectorAll<HTMLElement>('.current li')[Math.max(0, tried - 1)];
    if (row) log.current?.scrollTo({ top: row.offsetTop - 0.6 * log.current.clientHeight });
  }, [frame]);

  return (
    <div class="round-panel">
      <dl class="totals">
        <div>
          <dt>{valueName}</dt>
          <dd>
            {exact(value)} <small>of {exact(target)}</small>
          </dd>
        </div>
        <div>
          <dt>Spent</dt>
          <dd>
            {naming.currency}
            {exact(spent)}
          </dd>
        </div>
      </dl>
      <Meter label={valueName} value={value} target={target} stopAt={round.stopAt} />
      <div class="rounds" ref={log} tabIndex={0} role="group" aria-label="The rounds’ lists">
        {rounds.slice(0, number - 1).map((earlier, at) => (
          <RoundList key={at} title={titleOf(at + 1)} round={earlier} {...naming} />
        ))}
        <RoundList title={titleOf(number)} round={round} tried={tried} {...naming} />
        {later.map((each) => (
          <h3 key={each} class="later">
            {titleOf(each)}
            <small>{frame.isLast ? 'not used' : `planned after round ${each - 1}`}</small>
          </h3>
        ))}
      </div>
    </div>
  );
}
