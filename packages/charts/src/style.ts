// Not Plot's own type, which would make every user of ours install d3's types.
type SymbolName = 'circle' | 'square' | 'triangle' | 'diamond' | 'star' | 'cross' | 'wye';

/** How a policy is drawn. Shape or dashes tell policies apart where colour cannot. */
export interface Look {
  readonly color: string;
  readonly symbol?: SymbolName;
  readonly dashes?: string;
}

/** Follows the page's `color-scheme`, unless the page sets `--subcover-NAME`. */
function color(name: string, light: string, dark: string): string {
  return `var(--subcover-${name}, light-dark(${light}, ${dark}))`;
}

export const PAPER = color('paper', '#ffffff', '#171b21');
export const BOUND_LOOK: Look = { color: color('bound', '#646b75', '#9aa3ae'), dashes: '1.5 3.5' };

// The hues are Okabe and Ito's, darkened on white until they can carry text.
const LOOKS = new Map<string, Look>([
  ['tuned', { color: color('tuned', '#0067a8', '#63b8f0'), symbol: 'circle' }],
  ['score', { color: color('score', '#b85400', '#f2a93b'), symbol: 'square' }],
  ['reduce', { color: color('reduce', '#8f3d74', '#e09cc4'), symbol: 'triangle' }],
  ['greedy', { color: color('greedy', '#22272e', '#e6e9ee'), dashes: '6 4' }],
  ['optimal', { color: color('optimal', '#00785a', '#46c9a0'), dashes: '10 3 2 3' }],
]);
const OTHER_COLOR = color('other', '#6b5d00', '#d9cb52');
const OTHER_SYMBOLS: readonly SymbolName[] = ['diamond', 'star', 'cross', 'wye'];

/** A known policy always looks the same. Any other gets a shape by its place among `policies`. */
export function lookOf(policy: string, policies: readonly string[]): Look {
  const place = policies.filter((name) => !LOOKS.has(name)).indexOf(policy);
  return (
    LOOKS.get(policy) ?? { color: OTHER_COLOR, symbol: OTHER_SYMBOLS[place % OTHER_SYMBOLS.length] }
  );
}

export interface ChartOptions {
  /** Makes the elements. Default: the page's. In Node, pass one from linkedom or jsdom. */
  readonly document?: Document;
  /** In pixels. Default 640. */
  readonly width?: number;
}

export const DEFAULT_WIDTH = 640;
export const PLOT_STYLE = { fontFamily: 'inherit', fontSize: '12px', overflow: 'visible' };
