import type { VNode } from 'preact';

// Each kind has a shape of its own, so that none depends on its colour.
const SHAPES = {
  open: () => <path d="M0-5.5 5.5 0 0 5.5-5.5 0z" />,
  covered: () => <circle r="2.6" />,
  site: () => <path d="M-3 0h6M0-3v6" />,
  listed: () => <circle r="9" />,
  choice: () => <circle r="3.5" />,
  unaware: () => <circle r="4" />,
  aware: () => <circle r="5.5" />,
  seed: () => (
    <>
      <circle r="9.5" />
      <path d="M0-6.5 1.7-2.2 6.2-2 2.7.9 3.8 5.3 0 2.8-3.8 5.3-2.7.9-6.2-2-1.7-2.2z" />
    </>
  ),
  worked: () => (
    <>
      <circle r="8" />
      <path d="m-3.5 0 2.5 2.7 4.5-5.2" />
    </>
  ),
  failed: () => (
    <>
      <rect x="-7" y="-7" width="14" height="14" rx="3" />
      <path d="m-3-3 6 6M3-3l-6 6" />
    </>
  ),
};

export type MarkKind = keyof typeof SHAPES;

interface Props {
  readonly kind: MarkKind;
  readonly x: number;
  readonly y: number;
  readonly text?: string;
  readonly title?: string;
}

export function Mark({ kind, x, y, text, title }: Props): VNode {
  return (
    <g transform={`translate(${x} ${y})`}>
      <g class={`mark ${kind}`}>
        {title && <title>{title}</title>}
        {SHAPES[kind]()}
        {text && <text>{text}</text>}
      </g>
    </g>
  );
}

/** Says what a picture's marks stand for. */
export function KeyList({ names }: { readonly names: Partial<Record<MarkKind, string>> }): VNode {
  return (
    <ul class="key">
      {(Object.keys(names) as MarkKind[]).map((kind) => (
        <li key={kind}>
          <svg viewBox="-10 -10 20 20" aria-hidden="true">
            <Mark kind={kind} x={0} y={0} />
          </svg>
          {names[kind]}
        </li>
      ))}
    </ul>
  );
}
