// Run in a package before it is packed. Neither tsc nor turbo removes a deleted source's output.

import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

for (const path of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  const source = path.replace(/\.(js|d\.ts)(\.map)?$/, '.ts');
  if (!existsSync(join('src', source))) {
    rmSync(join('dist', path), { recursive: true, force: true });
  }
}
