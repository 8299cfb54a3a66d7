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
}

/** Visits the tags of an XML file. No DTD is read, so no entity is expanded and nothing is fetched. */
export function readXml(name: string, text: Iterable<string>, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  const place = (): string => `${name}, line ${parser.line}`;
  let current: Tag | undefined;
  let depth = 0;
  let sinceTag = 0;
  parser.on('error', ({ message }) => {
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
