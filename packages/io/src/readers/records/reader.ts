import type { Reader } from '../reader.js';
import { TABULAR } from '../tabular.js';

export const recordsReader: Reader = {
  name: 'records',
  label: 'JSON records or JSON Lines',
  ...TABULAR,
  detect({ extension, head }, { itemColumn }) {
    if (['jsonl', 'ndjson'].includes(extension) || /^\s*\[\s*\{\s*"/.test(head)) return true;
    const isObject = /^\s*\{\s*"/.test(head);
    if (!isObject) return extension === 'json' && !!itemColumn;
    // No one JSON value has an object straight after another.
    if (/\}[ \t]*\n\s*\{/.test(head)) return true;
    const isTable = itemColumn || /"item"\s*:/.test(head);
    return (
      !!isTable &&
      /:\s*\[\s*\{/.test(head) &&
      !/"(?:covers|rounds|independent)"\s*:\s*\[/.test(head)
    );
  },
  read: async (source, { sheet }) => (await import('./read.js')).readRecords(source, sheet),
};
