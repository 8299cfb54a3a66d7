import type { Point } from '@subcover/examples';
import type { ComponentChildren, VNode } from 'preact';
import { Mark } from '../ui/marks.js';
import type { Frame } from './frames.js';

/** A map's height and the margin around it, in the picture's units. */
export const SCALE = 460;
const MARGIN = 14;
/** How many of the items next on a sequence are numbered. */
const NUMBERED = 8;

/** Where the picture has a point of a map whose height is 1. */
export function onMap({ x, y }: Point): Point {
  return { x: MARGIN + SCALE * x, y: MARGIN + SCALE * y };
}

interface Props {
  readonly width: number;
  readonly label: string;
  readonly children: ComponentChildren;
}

export function MapFrame({ width, label, children }: Props): VNode {
  const box = `0 0 ${SCALE * width + 2 * MARGIN} ${SCALE + 2 * MARGIN}`;
  return (
    <svg class="map" viewBox={box} role="img" aria-label={label}>
      {children}
    </svg>
  );
}

interface NextProps {
  readonly frame: Frame;
  at(item: number): Point;
  idOf(item: number): string;
}

/** The items that come next on the round's list, by their places on it. */
export function NextMarks({ frame: { round, tried, endsRound }, at, idOf }: NextProps): VNode {
  const next = endsRound
    ? []
    : round.list.slice(tried, round.stopAt === null ? undefined : tried + NUMBERED);
  return (
    <>
      {next.map((item, place) => (
        <Mark
          key={item}
          kind="listed"
          text={String(tried + place + 1)}
          title={idOf(item)}
          {...at(item)}
        />
      ))}
    </>
  );
}
