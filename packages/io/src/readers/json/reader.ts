import type { OpenFile } from '../../text/open.js';
import type { Reader } from '../reader.js';

export const jsonReader: Reader = {
  name: 'json',
  label: 'JSON instance',
  options: [],
  detect: looksLikeJson,
  read: async (source) => (await import('./read.js')).readAnyJson(source),
};

export function looksLikeJson({ isWorkbook, extension, head }: OpenFile): boolean {
  return !isWorkbook && (extension === 'json' || /^\s*(?:\{\s*(?:["}]|$)|\[\s*[[{])/.test(head));
}
