import type { VNode } from 'preact';

const PATHS = {
  play: 'M5 3.5v9l7.5-4.5z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  back: 'M10 3.5 5.5 8l4.5 4.5',
  forward: 'M6 3.5 10.5 8 6 12.5',
  toStart: 'M12 3.5 7.5 8l4.5 4.5M4 3.5v9',
  toEnd: 'M4 3.5 8.5 8 4 12.5M12 3.5v9',
  again: 'M13 8a5 5 0 1 1-1.7-3.75M12 1.5v3.25H8.75',
  check: 'm3.5 8.5 3 3 6-7',
  cross: 'm4.5 4.5 7 7M11.5 4.5l-7 7',
  dash: 'M4 8h8',
  download: 'M8 2.5v8m-3.5-3L8 11l3.5-3.5M3 13.5h10',
  upload: 'M8 11V3M4.5 6 8 2.5 11.5 6M3 13.5h10',
  theme: 'M13.5 9.5a6 6 0 1 1-7-7 5 5 0 0 0 7 7z',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
