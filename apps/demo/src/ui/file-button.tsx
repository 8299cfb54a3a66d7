import type { VNode } from 'preact';
import { Icon } from './icon.js';

interface Props {
  readonly label: string;
  readonly isPrimary?: boolean;
  onFile(file: File): void;
}

export function FileButton({ label, isPrimary, onFile }: Props): VNode {
  return (
    <label class={isPrimary ? 'button primary' : 'button'}>
      <Icon name="upload" />
      {label}
      <input
        class="unseen"
        type="file"
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // Otherwise choosing the same file again, once it is mended, would do nothing.
          currentTarget.value = '';
        }}
      />
    </label>
  );
}
