import type { Chance } from '@subcover/types';
import type { Covered, HardInstance } from './hard-instance.js';

/** The text of an instance file, in pieces to write one after another. None is over a line long. */
export function* instanceJson(instance: HardInstance): Generator<string, void> {
  const { items, target } = instance;
  const ids = Array.from({ length: target }, (_, at) => JSON.stringify(instance.elementId(at)));
  const covers = ({ outcome }: Chance<Covered>): string =>
    `"covers": [${Array.from(outcome, (element) => ids[element]).join(', ')}]`;

  yield '{\n  "version": 1,\n  "elements": [';
  for (const [at, id] of ids.entries()) yield `${lineStart(at, 4)}{ "id": ${id} }`;
  yield '\n  ],\n  "items": [';
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    const chances = item?.distribution.support?.(Infinity) ?? [];
    yield `${lineStart(index, 4)}{ "id": ${JSON.stringify(item?.id)}, `;
    if (chances.length === 1) {
      yield `${covers(chances[0])} }`;
      continue;
    }
    yield '"outcomes": [';
    for (const [at, chance] of chances.entries()) {
      yield `${lineStart(at, 6)}{ "probability": ${chance.probability}, ${covers(chance)} }`;
    }
    yield '\n    ] }';
  }
  yield '\n  ]\n}\n';
}

function lineStart(position: number, indent: number): string {
  return `${position > 0 ? ',' : ''}\n${' '.repeat(indent)}`;
}
