import type { Reader } from '../reader.js';
import { TABULAR } from '../tabular.js';

export const recordsReader: Reader = {
  name: 'records',
  label: 'JSON records or JSON Lines',
  ...TABULAR,
  detect: ({ extension, head }, { itemColumn }) =>
    ['jsonl', 'ndjson'].includes(extension) ||
    /^\s*\[\s*\{\s*"/.test(head) ||
    // No one JSON value has an object straight after another.
    (/^\s*\{\s*"/.test(head) &&
      (/\}[ \t]*\n\s*\{/.test(head) ||
        (!!itemColumn && !/"covers"\s*:/.test(head) && /:\s*\[\s*\{/.test(head)))),
  read: async (source, { sheet }) => (await import('./read.js')).readRecords(source, sheet),
};
