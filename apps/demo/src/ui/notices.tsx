import type { OptionDescription } from '@subcover/types';
import { createContext, type VNode } from 'preact';
import { useContext, useEffect, useRef } from 'preact/hooks';
import { forThePage } from './messages.js';

/** The controls that a view's messages may name. */
export const Controls = createContext<readonly OptionDescription[]>([]);

interface Props {
  readonly messages: readonly string[];
}

/** Comes into view, since a file may be dropped anywhere on a long page. */
export function Problem({ message }: { readonly message?: string }): VNode | null {
  const [worded = message] = useWorded(message === undefined ? [] : [message]);
  const notice = useRef<HTMLParagraphElement>(null);
  useEffect(() => notice.current?.scrollIntoView({ block: 'nearest' }), [message]);
  if (worded === undefined) return null;
  return (
    <p class="notice problem" role="alert" ref={notice}>
      {worded}
    </p>
  );
}

export function Warnings({ messages }: Props): VNode {
  return <Paragraphs messages={messages} look="notice warning" />;
}

export function Asides({ messages }: Props): VNode {
  return <Paragraphs messages={messages} look="aside" />;
}

function Paragraphs({ messages, look }: Props & { readonly look: string }): VNode {
  return (
    <>
      {useWorded(messages).map((message) => (
        <p key={message} class={look}>
          {message}
        </p>
      ))}
    </>
  );
}

function useWorded(messages: readonly string[]): string[] {
  const controls = useContext(Controls);
  return [...new Set(messages.map((message) => forThePage(message, controls)))].filter(Boolean);
}
