import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { CascadePage } from '../cascade/cascade-page.js';
import { DataPage } from '../data/data-page.js';
import { EdificePage } from '../edifice/edifice-page.js';
import { ExamplePage } from '../example/example-page.js';
import { LogPage } from '../log/log-page.js';
import { ReservePage } from '../reserve/reserve-page.js';
import { ThemeButton } from './theme-button.js';
import { currentView, ViewLink, type View } from './view-link.js';

const PAGES: Record<View, { name: string; Page: () => VNode }> = {
  example: { name: 'Live example', Page: ExamplePage },
  cascade: { name: 'Cascades', Page: CascadePage },
  amounts: { name: 'Amounts', Page: ReservePage },
  log: { name: 'Logs', Page: LogPage },
  edifice: { name: 'The edifice', Page: EdificePage },
  data: { name: 'Your own data', Page: DataPage },
};

export function App(): VNode {
  const { name, Page } = PAGES[currentView()];
  useEffect(() => {
    document.title = `${name} · subcover`;
  }, [name]);

  return (
    <>
      <a class="skip" href="#main">
        Skip to the content
      </a>
      <header class="masthead">
        <span class="brand">
          <img src="icon.svg" alt="" width="26" height="26" />
          subcover
        </span>
        <nav aria-label="Views">
          {(Object.keys(PAGES) as View[]).map((view) => (
            <ViewLink key={view} view={view}>
              {PAGES[view].name}
            </ViewLink>
          ))}
        </nav>
        <ThemeButton />
      </header>
      <main id="main" tabIndex={-1}>
        <Page />
      </main>
      <footer>
        <p>
          This page runs the same code as the <code>subcover</code> command, and sends nothing
          anywhere.
        </p>
        <p>
          The problem is stochastic submodular cover with limited adaptivity, after Agarwal, Assadi
          and Khanna (SODA 2019).
        </p>
      </footer>
    </>
  );
}
