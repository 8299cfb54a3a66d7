import { rough } from '@subcover/types/internal';

const TICKS = {
  tickSize: 0,
  tickPadding: 8,
  tickFormat: rough,
  labelArrow: 'none',
} as const;

/** An upright axis of amounts from 0 to `top`, with the margin that its numbers need. */
export function upright(label: string, top: number): { marginLeft: number; y: object } {
  return {
    marginLeft: 16 + 7 * rough(Number(top.toPrecision(2))).length,
    y: { ...TICKS, domain: [0, top], label, ticks: 5, grid: true },
  };
}

/** An axis of amounts from 0 to `top` along the foot of a chart, `width` pixels long. */
export function across(label: string, top: number, width: number): object {
  const ticks = Math.max(2, width / 80);
  return { ...TICKS, domain: [0, top], label, labelAnchor: 'center', labelOffset: 38, ticks };
}

export function heightFor(width: number): number {
  return Math.round(Math.min(380, Math.max(280, width * 0.6)));
}
