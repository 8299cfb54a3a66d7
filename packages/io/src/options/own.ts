import { InputError, type OptionDescription } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { Reader } from '../readers/reader.js';

const KINDS: readonly OptionDescription['takes'][] = [
  'switch',
  'text',
  'column',
  'count',
  'amount',
  'probability',
  'file',
  'ids',
];

/** The options that an outside reader describes, once it is sure that they can become flags. */
export function checkOwnOptions({ name: reader, options = [] }: Reader): void {
  const place = `the reader ${quote(reader)}`;
  const given: unknown = options;
  if (!Array.isArray(given)) throw new InputError(place, 'give its options as a list.');
  for (const option of options as (Partial<OptionDescription> | null)[]) {
    if (typeof option?.name !== 'string' || !/^[a-z][a-zA-Z\d]*$/.test(option.name))
      throw new InputError(place, 'give each option a name such as "callOut", for --call-out.');
    const { name, takes = [] } = option;
    if (typeof takes === 'string' ? KINDS.includes(takes) : takes?.length > 0) continue;
    throw new InputError(
      `${place}, option ${quote(name)}`,
      `say what it takes: ${KINDS.join(', ')}, or a list of words.`,
    );
  }
}
