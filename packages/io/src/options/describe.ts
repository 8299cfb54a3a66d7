import type { OptionDescription } from '@subcover/types';

export const READING = 'Reading the file';

type Brief = readonly [
  takes: OptionDescription['takes'],
  label: string,
  help: string,
  joinedBy?: string,
];

/** The options of one topic, by name. */
export function describe<Name extends string>(
  topic: string,
  briefs: Record<Name, Brief>,
): Record<Name, OptionDescription> {
  const described = Object.entries<Brief>(briefs).map(([name, [takes, label, help, joinedBy]]) => [
    name,
    { name, label, help, topic, takes, ...(joinedBy && { joinedBy }) },
  ]);
  return Object.fromEntries(described) as Record<Name, OptionDescription>;
}
