export const STYLESHEET = `
:root {
  color-scheme: light dark;
  --muted: light-dark(#565e69, #a3acb8);
  --rule: light-dark(#dfe2e6, #303741);
  background: light-dark(#ffffff, #171b21);
  color: light-dark(#1b2027, #e9ecf0);
  font: 16px/1.5 system-ui, sans-serif;
}
main { max-width: 760px; margin: 0 auto; padding: 48px 20px 64px; }
h1, p, li { overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1rem; font-weight: 600; color: var(--muted); }
h2 { margin: 44px 0 4px; font-size: 1.125rem; }
p { margin: 0 0 16px; color: var(--muted); font-size: 0.9rem; }
.summary { margin: 8px 0 10px; color: inherit; font-size: clamp(1.3rem, 4vw, 1.75rem); font-weight: 650; line-height: 1.25; }
.caveat { font-size: 1rem; }
dl { display: flex; flex-wrap: wrap; gap: 8px 32px; margin: 0; padding: 14px 0; border-block: 1px solid var(--rule); }
dt { color: var(--muted); font-size: 0.8rem; }
dd { margin: 0; font-weight: 600; overflow-wrap: anywhere; }
.warnings { margin: 20px 0 0; padding: 12px 16px 12px 32px; border-radius: 8px; background: light-dark(#fdf3dc, #382d14); font-size: 0.9rem; }
.narrow { display: none; }
.narrow svg[aria-label] { width: 100%; }
@media (max-width: 560px) { .wide { display: none; } .narrow { display: block; } }
.subcover-legend { display: grid; gap: 4px; margin: 12px 0 0; padding: 0; color: var(--muted); font-size: 0.85rem; }
.subcover-legend li { display: flex; align-items: start; gap: 8px; }
.subcover-legend svg { flex: none; margin-top: 4px; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; white-space: nowrap; }
th, td { padding: 7px 0 7px 16px; border-bottom: 1px solid var(--rule); text-align: right; }
th:first-child { padding-left: 0; text-align: left; }
thead th { color: var(--muted); font-size: 0.8rem; font-weight: 500; white-space: normal; vertical-align: bottom; }
@media print { :root { color-scheme: light; } section { break-inside: avoid; } }
`;
