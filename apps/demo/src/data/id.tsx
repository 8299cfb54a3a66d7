import { printable } from '@subcover/types/internal';
import type { VNode } from 'preact';

/** A name from the user's file. It cannot hide, or turn the text around it back to front. */
export function Id({ id }: { readonly id: string }): VNode {
  return <bdi class="name">{printable(id)}</bdi>;
}

/** The first few of some ids. */
export function someOf(ids: readonly string[], most: number = 6): string {
  const head = ids.slice(0, most).map(printable).join(', ');
  return ids.length > most ? `${head} and ${ids.length - most} more` : head;
}
