import { checkLimit } from './limits.js';

/** Numbers ids in the order they are met. Composed and decomposed accents are the same id. */
export class IdTable {
  readonly ids: string[] = [];
  private readonly indexes = new Map<string, number>();

  constructor(private readonly limit: 'items' | 'elements') {}

  find(id: string): number | undefined {
    return this.indexes.get(id) ?? this.indexes.get(id.normalize());
  }

  /** The id's index, which is the next one if the id is new. */
  add(id: string, place: () => string): number {
    const known = this.find(id);
    if (known !== undefined) return known;
    const index = this.ids.length;
    checkLimit(place, this.limit, index + 1);
    checkLimit(place, 'idLength', id.length);
    // A slice of a long text keeps all of that text alive; joining and slicing again copies it.
    const own = ` ${id.normalize()}`.slice(1);
    this.indexes.set(own, index);
    this.ids.push(own);
    return index;
  }
}
