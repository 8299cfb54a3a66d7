/** An ASCII id of up to this many characters fits in three words, its last character lowest. */
export const PACKED_LENGTH = 12;

/** An id's fields: where it is in the text, and its three words, which are 0 if it is too long. */
const START = 0;
const END = 1;
export const WORDS = 2;
export const FIELDS = 5;

/** Ids within a text, of which no strings have been made. */
export class PackedIds {
  fields = new Int32Array(16 * FIELDS);
  count = 0;

  add(start: number, end: number, low: number, middle: number, high: number): void {
    const at = FIELDS * this.count++;
    if (at === this.fields.length) {
      const grown = new Int32Array(2 * at);
      grown.set(this.fields);
      this.fields = grown;
    }
    const { fields } = this;
    const mask = end - start > PACKED_LENGTH ? 0 : -1;
    fields[at + START] = start;
    fields[at + END] = end;
    fields[at + WORDS] = low & mask;
    fields[at + WORDS + 1] = middle & mask;
    fields[at + WORDS + 2] = high & mask;
  }

  idAt(text: string, index: number): string {
    return text.slice(this.fields[FIELDS * index + START], this.fields[FIELDS * index + END]);
  }
}
