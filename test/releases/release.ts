import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));

export const RELEASES = readdirSync(FIXTURES);

/** What one folder of fixtures holds. Its programs and commands use what was new in it. */
export function releaseOf(release: string) {
  const within = (...path: string[]) => join(FIXTURES, release, ...path);
  const read = (...path: string[]) => readFileSync(within(...path), 'utf8');
  const programs = readdirSync(within('programs'));
  const reports = readdirSync(within('api')).map((name) => ({
    name,
    text: read('api', name),
    specifier: `@subcover/${name.replace('.api.md', '').replace(/-(node|model)$/, '/$1')}`,
  }));
  const commands: { line: string; status: number; json?: object }[] = JSON.parse(
    read('commands.json'),
  );
  const flags: Record<string, string[]> = JSON.parse(read('flags.json'));
  return { within, read, programs, reports, commands, flags };
}
