import { nearestId } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';

/** The user's own ids, of any type, each with an index and a distinct label for the engine. */
export class Ids<Id> {
  readonly labels: string[] = [];
  private readonly indexes = new Map<Id, number>();
  private readonly byLabel = new Map<string, Id>();

  constructor(private readonly kind: 'item' | 'element') {}

  has(id: Id): boolean {
    return this.indexes.has(id);
  }

  add(id: Id): number {
    const known = this.indexes.get(id);
    if (known !== undefined) return known;
    const index = this.labels.length;
    let label = labelOf(id);
    while (this.byLabel.has(label)) label += ` #${index}`;
    this.labels.push(label);
    this.byLabel.set(label, id);
    this.indexes.set(id, index);
    return index;
  }

  indexOf(id: Id, place: string): number {
    const index = this.indexes.get(id);
    if (index !== undefined) return index;
    const nearest = nearestId(labelOf(id), this.labels);
    const guess = nearest === undefined ? '' : ` Did you mean ${shownId(this.idOf(nearest))}?`;
    throw new InputError(place, `there is no ${this.kind} ${shownId(id)}.${guess}`);
  }

  idOf(label: string): Id {
    return this.byLabel.get(label) as Id;
  }

  /** The entries of a Map, a list of pairs or an object, by index. An object's keys are labels. */
  *entriesOf<Value>(
    given: Iterable<readonly [Id, Value]> | Readonly<Record<string, Value>>,
    place: string,
  ): Generator<[number, Value], void> {
    if (typeof given !== 'object' || given === null)
      throw new InputError(place, 'give a Map or an object.');
    const isPairs = Symbol.iterator in given;
    for (const pair of isPairs ? given : Object.entries(given)) {
      if (!Array.isArray(pair))
        throw new InputError(place, 'give a Map, an object, or pairs of an id and a value.');
      const [key, value] = pair;
      const id = !isPairs && this.byLabel.has(key) ? this.idOf(key) : (key as Id);
      yield [this.indexOf(id, place), value];
    }
  }
}

function labelOf(id: unknown): string {
  return typeof id === 'object' && id !== null ? 'an object' : String(id);
}

export function shownId(id: unknown): string {
  return printable(typeof id === 'string' ? JSON.stringify(id) : labelOf(id));
}
