import { oncePerSource, type Reader } from '../reader.js';
import type { Layout } from './read.js';

/** Every count in these files must come out exactly, which a list of sets does not do by chance. */
const layoutOf = oncePerSource(async (source) => {
  const lines = source.head
    .trim()
    .split('\n', 20)
    .map((line) => line.trim().split(/\s+/));
  if (
    lines[0].length !== 2 ||
    !lines.some((line) => line.length > 3) ||
    !(Number(lines[0][1]) >= 5)
  )
    return undefined;
  return (await import('./read.js')).onlyLayoutOf(source);
});

function orLibraryReader(name: Layout, label: string): Reader {
  return {
    name,
    label,
    options: [],
    detect: async (source) => (await layoutOf(source)) === name,
    read: async (source) => (await import('./read.js')).readOrLibrary(source, name),
  };
}

export const orlibReader = orLibraryReader('orlib', 'OR-Library');
export const railReader = orLibraryReader('rail', 'OR-Library rail');
