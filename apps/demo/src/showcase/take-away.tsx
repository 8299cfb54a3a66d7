import type { ComponentChildren, VNode } from 'preact';
import { download } from '../ui/download.js';
import { Icon } from '../ui/icon.js';

interface Props {
  readonly name: string;
  text(): string;
  /** How to read the file under "Your own data". */
  readonly children: ComponentChildren;
}

/** A showcase's data as a file, which is a pattern for one's own. */
export function TakeAway({ name, text, children }: Props): VNode {
  return (
    <p class="take-away">
      <button class="small" onClick={() => download(name, text())}>
        <Icon name="download" />
        Download {name}
      </button>
      <span>{children}</span>
    </p>
  );
}
