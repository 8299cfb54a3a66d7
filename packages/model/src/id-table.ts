import type { Column } from './column.js';
import { checkLimit } from './limits.js';
import { FIELDS, PACKED_LENGTH, WORDS, type PackedIds } from './packed-ids.js';

/** A slot is an index plus 1, or 0 if it is free, and then three words that stand for the id. */
const SLOT = 4;
const HASHED = -1;

/**
 * Numbers ids in the order they are met. Composed and decomposed accents are the same id.
 *
 * Looking ids up is most of the time that a large file takes, and a Map of a million strings waits
 * on memory several times for each. This is an open hash table in one array, where a short ASCII id
 * is packed into its slot and so is found with one wait. Any other id has its hash there.
 */
export class IdTable {
  readonly ids: string[] = [];
  private slots = new Int32Array(16 * SLOT);
  private readonly words = new Int32Array(3);
  /** Kept only so that fetching a slot is not optimised away. */
  private fetched = 0;

  constructor(private readonly limit: 'items' | 'elements') {}

  /** The id's index, which is the next one if the id is new. */
  add(given: string, place: () => string): number {
    let id = given;
    if (!this.describe(id)) this.describe((id = id.normalize()));
    const { ids, slots, words } = this;
    let at = home(slots, words, 0);
    for (; slots[at] !== 0; at = (at + SLOT) & (slots.length - 1)) {
      if (!holds(slots, at, words, 0)) continue;
      if (words[2] !== HASHED || ids[slots[at] - 1] === id) return slots[at] - 1;
    }
    checkLimit(place, this.limit, ids.length + 1);
    checkLimit(place, 'idLength', id.length);
    // A long slice of a text keeps all of that text alive; joining and slicing again copies it.
    slots[at] = ids.push(id.length > PACKED_LENGTH ? ` ${id}`.slice(1) : id);
    for (let word = 0; word < 3; word++) slots[at + 1 + word] = words[word];
    if (1.5 * ids.length * SLOT > slots.length) this.grow();
    return ids.length - 1;
  }

  /**
   * Adds the index of each id to `into`, or -1 for one that is new or too long. The slots are all
   * fetched before any is used, so that the waits on memory overlap.
   */
  findAll({ fields, count }: PackedIds, into: Column<Int32Array>): void {
    const { slots } = this;
    const found = into.reserve(count);
    const first = into.length;
    let fetched = 0;
    for (let id = 0; id < count; id++) found[first + id] = home(slots, fields, FIELDS * id + WORDS);
    for (let id = 0; id < count; id++) fetched |= slots[found[first + id]];
    for (let id = 0, from = WORDS; id < count; id++, from += FIELDS) {
      let at = found[first + id];
      while (slots[at] !== 0 && !holds(slots, at, fields, from))
        at = (at + SLOT) & (slots.length - 1);
      found[first + id] = fields[from] === 0 ? -1 : slots[at] - 1;
    }
    this.fetched |= fetched;
    into.length += count;
  }

  /** Sets the words that stand for the id, and tells whether it is plain ASCII. */
  private describe(id: string): boolean {
    const { words } = this;
    let plain = true;
    words[0] = words[1] = words[2] = 0;
    if (id.length <= PACKED_LENGTH) {
      for (let at = 0; at < id.length; at++) {
        const code = id.charCodeAt(at);
        plain &&= code > 0 && code < 128;
        const place = id.length - 1 - at;
        words[place >> 2] |= code << (8 * (place & 3));
      }
      if (plain) return true;
    }
    let first = id.length;
    let second = 0;
    for (let at = 0; at < id.length; at++) {
      const code = id.charCodeAt(at);
      plain &&= code < 128;
      first = Math.imul(first ^ code, 0x01000193);
      second = Math.imul((second ^ (second >>> 15)) + code, 0x2c1b3c6d);
    }
    words[0] = first;
    words[1] = second;
    words[2] = HASHED;
    return plain;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from] === 0) continue;
      let at = home(slots, old, from + 1);
      while (slots[at] !== 0) at = (at + SLOT) & (slots.length - 1);
      for (let word = 0; word < SLOT; word++) slots[at + word] = old[from + word];
    }
  }
}

/** Whether the slot at `at` holds the three words at `from`. */
function holds(slots: Int32Array, at: number, words: Int32Array, from: number): boolean {
  const first = slots[at + 1] ^ words[from];
  return (first | (slots[at + 2] ^ words[from + 1]) | (slots[at + 3] ^ words[from + 2])) === 0;
}

/** Where the search starts for the three words at `from`. */
function home(slots: Int32Array, words: Int32Array, from: number): number {
  let hash = 0;
  for (let at = from; at < from + 3; at++) {
    hash = Math.imul(hash ^ words[at], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return (hash << 2) & (slots.length - 1);
}
