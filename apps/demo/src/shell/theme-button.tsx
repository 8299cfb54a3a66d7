import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Icon } from '../ui/icon.js';
import { recall, remember } from './storage.js';

/** The theme is the system's until this is pressed. */
export function ThemeButton(): VNode {
  const [theme, setTheme] = useState(recall('theme'));
  useLayoutEffect(() => {
    if (theme !== undefined) document.documentElement.dataset.theme = theme;
  }, [theme]);

  const flip = (): void => {
    const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    const next = isDark ? 'light' : 'dark';
    remember('theme', next);
    setTheme(next);
  };
  return (
    <button class="quiet square" aria-label="Switch between light and dark" onClick={flip}>
      <Icon name="theme" />
    </button>
  );
}
