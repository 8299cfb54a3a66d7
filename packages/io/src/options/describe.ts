import type { OptionDescription } from '@subcover/types';

export const READING = 'Reading the file';

type Brief = readonly [takes: OptionDescription['takes'], label: string, help: string];

/** The options of one topic, by name. */
export function describe<Name extends string>(
  topic: string,
  briefs: Record<Name, Brief>,
): Record<Name, OptionDescription> {
  const described = Object.entries<Brief>(briefs).map(([name, [takes, label, help]]) => [
    name,
    { name, label, help, topic, takes },
  ]);
  return Object.fromEntries(described) as Record<Name, OptionDescription>;
}
