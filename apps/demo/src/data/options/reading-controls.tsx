import { FAMILIES, familyNamed } from '@subcover/families';
import { READERS, readingOptions } from '@subcover/io';
import type { OptionDescription } from '@subcover/types';
import type { VNode } from 'preact';
import { project } from '../project.js';
import type { Reading } from '../reading-tasks.js';
import { isForLogs, READING } from './descriptions.js';
import { OptionFields } from './option-fields.js';

const DEFAULT_FAMILY = familyNamed().name;
const ALWAYS = ['format', 'family', 'itemProbability', 'attempts'];
/** A table that cannot be read most often needs these. */
const FIRST_COLUMNS = ['itemColumn', 'elementColumn', 'probabilityColumn', 'costColumn'];

export function ReadingControls({ reading }: { readonly reading?: Reading }): VNode {
  const { format, columns = [], understood, problem } = reading ?? {};
  const { model, table, warnings = [] } = understood ?? {};
  const family = project.value.reading.family?.toString() ?? model?.family?.name ?? DEFAULT_FAMILY;
  const taken = readingOptions({ format, family }).map(({ name }) => name);
  // Whoever has chosen a family wants its options.
  const chosen =
    family === DEFAULT_FAMILY ? undefined : FAMILIES.find(({ name }) => name === family);
  const found: Record<string, string | undefined> = {
    ...Object.fromEntries(table ? FIRST_COLUMNS.map((name) => [name, '']) : []),
    ...Object.fromEntries(
      Object.entries(table?.columns ?? {}).map(([role, header]) => [`${role}Column`, header]),
    ),
    format,
    family: model && family,
    runs: model?.log?.kind,
    runOrder: model?.log?.order,
  };
  const isMain = (option: OptionDescription): boolean =>
    ALWAYS.includes(option.name) ||
    (chosen?.options.some(({ name }) => name === option.name) ?? false) ||
    found[option.name] !== undefined ||
    (columns.length > 0 && FIRST_COLUMNS.includes(option.name));

  return (
    <OptionFields
      part="reading"
      fold="More options"
      all={READING}
      isOffered={(option) =>
        taken.includes(option.name) && !(isForLogs(option) && model && !model.log)
      }
      isMain={isMain}
      messages={problem === undefined ? warnings : [problem]}
      offers={{
        found,
        columns,
        nameOf: (option, word) => (option === 'format' ? formatName(word) : undefined),
      }}
    />
  );
}

/** Messages call a format by its name. */
function formatName(name: string): string {
  const label = READERS.find((reader) => reader.name === name)?.label;
  return label === undefined || label.toLowerCase() === name ? name : `${name} (${label})`;
}
