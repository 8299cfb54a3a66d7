import { readFileSync } from 'node:fs';

export const MANIFEST = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
) as { readonly version: string; readonly engines: { readonly node: string } };

/** Why this version of Node will not do, if it will not. */
export function nodeFault(version: string): string | undefined {
  const oldest = MANIFEST.engines.node.replace('>=', '');
  const [[major, minor], [leastMajor, leastMinor]] = [version, oldest].map((each) =>
    each.split('.').map(Number),
  );
  if ((major - leastMajor || minor - leastMinor) >= 0) return undefined;
  return `subcover needs Node ${oldest} or later, and this is ${version}. Upgrade Node.`;
}
