import type { VNode } from 'preact';
import { Icon } from './icon.js';

interface Props {
  readonly label: string;
  readonly isPrimary?: boolean;
  onFile(file: File): void;
}

export function FileButton({ onFile, ...look }: Props): VNode {
  return <Chooser {...look} onFiles={([file]) => onFile(file)} />;
}

export function FolderButton(props: Omit<ChooserProps, 'isFolder'>): VNode {
  return <Chooser {...props} isFolder />;
}

interface ChooserProps extends Omit<Props, 'onFile'> {
  readonly isFolder?: boolean;
  onFiles(files: File[]): void;
}

function Chooser({ label, isPrimary, isFolder = false, onFiles }: ChooserProps): VNode {
  return (
    <label class={isPrimary ? 'button primary' : 'button'}>
      <Icon name="upload" />
      {label}
      <input
        class="unseen"
        type="file"
        ref={(input) => void input?.toggleAttribute('webkitdirectory', isFolder)}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          if (files.length > 0) onFiles(files);
          // Otherwise choosing the same file again, once it is mended, would do nothing.
          currentTarget.value = '';
        }}
      />
    </label>
  );
}
