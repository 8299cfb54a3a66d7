import type { VNode } from 'preact';
import { figure } from './wording.js';

interface Props {
  readonly label: string;
  readonly value: number;
  readonly target: number;
  readonly stopAt?: number | null;
}

/** The value on its way to the target, with a mark where the round stops. */
export function Meter({ label, value, target, stopAt }: Props): VNode {
  const shareOf = (amount: number): number => (target > 0 ? Math.min(1, amount / target) : 1);
  return (
    <div class="meter">
      <div
        class="track"
        role="meter"
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={Math.max(value, target)}
        aria-valuenow={value}
      >
        <span style={{ '--share': shareOf(value) }} />
      </div>
      {typeof stopAt === 'number' && (
        <div class="stop" style={{ '--share': shareOf(stopAt) }}>
          <span>stop at {figure(stopAt)}</span>
        </div>
      )}
    </div>
  );
}
