import { printable } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { download } from '../ui/download.js';
import { Icon } from '../ui/icon.js';
import { someOf } from './id.js';

/** The rest are in the download. */
const MOST_SHOWN = 500;

interface Props {
  readonly summary: string;
  readonly meaning: string;
  readonly ids: readonly string[];
  readonly fileName: string;
}

/** A list that may be long, folded away. Nothing if it is empty. */
export function IdList({ summary, meaning, ids, fileName }: Props): VNode | null {
  if (ids.length === 0) return null;
  return (
    <details class="id-list">
      <summary>{summary}</summary>
      <p class="caption">{meaning}</p>
      <p>{someOf(ids, MOST_SHOWN)}</p>
      <SaveIds label="Download the list" ids={ids} fileName={fileName} />
    </details>
  );
}

export function SaveIds(
  props: Pick<Props, 'ids' | 'fileName'> & { readonly label: string },
): VNode {
  const save = (): void => download(props.fileName, `${props.ids.map(printable).join('\n')}\n`);
  return (
    <button class="small" onClick={save}>
      <Icon name="download" />
      {props.label}
    </button>
  );
}
