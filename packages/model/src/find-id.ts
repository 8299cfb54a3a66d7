import { distance } from 'fastest-levenshtein';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';

/** Edit distance takes quadratic time, so only this much of a long id is compared. */
const COMPARED_LENGTH = 256;

/** The id that takes the fewest edits to reach, whatever the case. */
export function nearestId(id: string, ids: readonly string[]): string | undefined {
  const wanted = comparable(id);
  let nearest: string | undefined;
  let fewest = Infinity;
  for (const candidate of ids) {
    const other = comparable(candidate);
    if (Math.abs(other.length - wanted.length) >= fewest) continue;
    const edits = distance(wanted, other);
    if (edits < fewest) [nearest, fewest] = [candidate, edits];
  }
  return nearest;
}

/** " Did you mean …?", if a name is near enough to have been meant: a third of it may be wrong, or one may hold the other. */
export function guessAt(given: string, names: readonly string[]): string {
  const wanted = comparable(given);
  const isNear = (name: string): boolean => {
    const [short, long] = [wanted, comparable(name)].sort((a, b) => a.length - b.length);
    const isShuffled = [...short].sort().join() === [...long].sort().join();
    return (
      isShuffled ||
      (short.length > 2 && long.includes(short)) ||
      distance(short, long) <= long.length / 3
    );
  };
  const meant = nearestId(given, names.filter(isNear));
  return meant === undefined ? '' : ` Did you mean ${quote(meant)}?`;
}

/** Spreadsheets drop leading zeros, so "7" is nearer to "007" than to "8". */
function comparable(id: string): string {
  return id
    .trim()
    .replace(/^0+(?=\d)/, '')
    .slice(-COMPARED_LENGTH)
    .toLowerCase();
}

/** Looks up ids that a user gave. */
export class IdIndex {
  private readonly indexes = new Map<string, number>();

  constructor(
    private readonly ids: readonly string[],
    private readonly kind: 'item' | 'element',
    formerIds: readonly string[] = [],
  ) {
    // Of those that shared a former id, the first has it.
    for (let at = formerIds.length - 1; at >= 0; at--) this.indexes.set(formerIds[at], at);
    ids.forEach((id, index) => this.indexes.set(id, index));
  }

  find(id: string): number | undefined {
    return this.indexes.get(id) ?? this.indexes.get(id.normalize().trim());
  }

  /** The id's index, or an error that names the nearest id. */
  get(id: string, place: string): number {
    const index = this.find(id);
    if (index !== undefined) return index;
    if (id === '') throw new InputError(place, `the id is empty. Give the ${this.kind}.`);
    throw new InputError(place, `there is no ${this.kind} ${quote(id)}.${this.suggestion(id)}`);
  }

  suggestion(id: string): string {
    const nearest = id === '' ? undefined : nearestId(id, this.ids);
    return nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
  }
}
