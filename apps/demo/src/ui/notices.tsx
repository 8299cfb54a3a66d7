import type { VNode } from 'preact';

export function Problem({ message }: { readonly message?: string }): VNode | null {
  if (message === undefined) return null;
  return (
    <p class="notice problem" role="alert">
      {message}
    </p>
  );
}

export function Warnings({ messages }: { readonly messages: readonly string[] }): VNode {
  return (
    <>
      {[...new Set(messages)].map((message) => (
        <p key={message} class="notice warning">
          {message}
        </p>
      ))}
    </>
  );
}
