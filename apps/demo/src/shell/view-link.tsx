import type { ComponentChildren, VNode } from 'preact';
import { addressWith, fromAddress, visit } from './address.js';
import { oneOf } from './fields.js';

const FIELDS = {
  view: oneOf(['example', 'cascade', 'amounts', 'log', 'edifice', 'data'], 'example'),
};

export type View = typeof FIELDS.view.fallback;

export function currentView(): View {
  return fromAddress(FIELDS).view;
}

interface Props {
  readonly view: View;
  readonly class?: string;
  readonly children: ComponentChildren;
}

export function ViewLink({ view, ...rest }: Props): VNode {
  const href = addressWith(FIELDS, { view });
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    visit(href);
    document.querySelector('main')?.focus({ preventScroll: true });
  };
  return (
    <a
      href={href}
      aria-current={view === currentView() ? 'page' : undefined}
      onClick={follow}
      {...rest}
    />
  );
}
