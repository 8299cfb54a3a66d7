export type Child = Node | string;
export type MakeElement = (
  tag: string,
  attributes?: Record<string, string>,
  ...children: Child[]
) => HTMLElement;

/** Strings become text nodes, so nothing that a user wrote can turn into markup. */
export function elementMaker(document: Document = globalThis.document): MakeElement {
  return (tag, attributes = {}, ...children) => {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  };
}
