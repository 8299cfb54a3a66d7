import type { VNode } from 'preact';

export interface Bar {
  readonly label: string;
  readonly value: number;
  readonly text: string;
  /** A bar that the others are measured against. */
  readonly isReference?: boolean;
}

/** A few labelled amounts, to be taken in at a glance. `most` fills the width. */
export function Bars({
  bars,
  most,
}: {
  readonly bars: readonly Bar[];
  readonly most?: number;
}): VNode {
  const full = most ?? Math.max(...bars.map(({ value }) => value));
  return (
    <dl class="bars">
      {bars.map(({ label, value, text, isReference }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            <span
              class={isReference ? 'bar reference' : 'bar'}
              style={{ '--share': full > 0 ? value / full : 0 }}
            />
            {text}
          </dd>
        </div>
      ))}
    </dl>
  );
}
