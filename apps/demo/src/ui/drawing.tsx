import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  /** It is drawn again when one of these changes, or its width does. */
  readonly from: readonly unknown[];
  draw(width: number): Element;
}

/** Holds an element that `@subcover/charts` makes. */
export function Drawing({ from, draw }: Props): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setWidth(holder.current?.clientWidth ?? 0);
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    if (holder.current) observer.observe(holder.current);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width > 0) holder.current?.replaceChildren(draw(width));
  }, [width, ...from]);
  return <div class="drawing" ref={holder} />;
}
