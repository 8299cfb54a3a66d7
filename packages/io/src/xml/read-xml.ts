import { checkLimit } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import { SaxesParser } from 'saxes';

export interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** The tag that this one is in. */
  readonly parent: Tag | undefined;
}

export interface XmlVisitor {
  open?(tag: Tag, place: () => string): void;
  close?(tag: Tag, place: () => string): void;
  /** A piece of the text that stands directly in a tag. */
  text?(tag: Tag, text: string): void;
  /** XML forbids control characters, but test runners copy them from a test's output. */
  readonly allowsControls?: boolean;
}

/** The parser's words for a control character, as it stands and as `&#27;`. */
const CONTROL = /(?:disallowed character|malformed character entity)\.$/;

/** Visits the tags of an XML file. No DTD is read, so no entity is expanded and nothing is fetched. */
export function readXml(name: string, text: Iterable<string>, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  const place = (): string => `${name}, line ${parser.line}`;
  let current: Tag | undefined;
  let depth = 0;
  let sinceTag = 0;
  parser.on('error', ({ message }) => {
    if (visitor.allowsControls && CONTROL.test(message)) return;
    const fault = printable(message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100));
    throw new InputError(place(), `not valid XML: ${fault}. Check that the file is whole.`);
  });
  parser.on('opentag', ({ name: tagName, attributes }) => {
    checkLimit(place, 'nesting', ++depth);
    sinceTag = 0;
    current = { name: tagName, attributes, parent: current };
    visitor.open?.(current, place);
  });
  parser.on('closetag', () => {
    if (current) visitor.close?.(current, place);
    current = current?.parent;
    depth--;
  });
  if (visitor.text) {
    for (const event of ['text', 'cdata'] as const)
      parser.on(event, (piece) => current && visitor.text?.(current, piece));
  }
  let hasBegun = false;
  for (const chunk of text) {
    // XML allows nothing before its declaration, but pasted files have a blank line there.
    const piece: string = hasBegun ? chunk : chunk.trimStart();
    hasBegun ||= piece !== '';
    checkLimit(place, 'lineLength', (sinceTag += piece.length));
    parser.write(piece);
  }
  parser.close();
}

/** The tags of this name that a tag is in, outermost first. */
export function tagsAround({ parent }: Tag, name: string): Tag[] {
  if (!parent) return [];
  return [...tagsAround(parent, name), ...(parent.name === name ? [parent] : [])];
}
