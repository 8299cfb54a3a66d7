import { familyNamed } from '@subcover/families';
import type { CoverageModel } from '@subcover/model';
import { checkModelShape, hasUnsurePairs } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import { VERSION } from '../json/document.js';
import { jsonText } from './json-text.js';

const CHUNK_LENGTH = 1 << 16;

/** The model as an instance file, in pieces, since a large one would not fit in one string. */
export function* writeInstance(model: CoverageModel): Iterable<string> {
  checkModelShape('model', model);
  let chunk = '';
  for (const part of parts(model)) {
    chunk += part;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

function* parts(model: CoverageModel): Iterable<string> {
  const { weights, demands, costs, target, log, attempts } = model;
  const names = model.elementIds.map(jsonText);
  const family = familyOf(model);
  yield `{\n  "version": ${VERSION},\n`;
  if (target !== undefined) yield `  "target": ${JSON.stringify(target)},\n`;
  const runNames = log?.runIds.map(jsonText) ?? [];
  if (log) {
    const detected = log.isDetected ? ', "detected": true' : '';
    const order = log.order ? `, "order": "${log.order}"` : '';
    yield `  "log": { "kind": "${log.kind}"${detected}${order}, "runs": [${runNames.join(', ')}] },\n`;
  }
  yield* list(
    'elements',
    names.length,
    (element) =>
      `"id": ${names[element]}${unlessOne('weight', weights[element])}${unlessOne('demand', demands[element])}`,
  );
  yield ',\n';
  yield* list(
    'items',
    costs.length,
    (item) =>
      `"id": ${jsonText(model.itemIds[item])}${unlessOne('cost', costs[item])}${unlessOne('attempts', attempts?.[item] ?? 1)}, ` +
      (runsOf(model, item, names, runNames) ?? outcomesOf(model, item, names)),
  );
  if (family !== undefined) yield `,\n  "family": ${family}`;
  yield '\n}\n';
}

function familyOf(model: CoverageModel): string | undefined {
  if (model.family === undefined) return undefined;
  const { name } = model.family;
  const stored = familyNamed(name).stored?.(model);
  if (stored !== undefined) return printable(JSON.stringify({ name, ...stored }));
  throw new InputError(
    'model',
    `an instance file cannot hold the family ${name}. Keep the file that it was read from.`,
  );
}

function* list(key: string, count: number, fieldsOf: (index: number) => string): Iterable<string> {
  yield `  "${key}": [`;
  for (let index = 0; index < count; index++)
    yield `${index > 0 ? ',' : ''}\n    { ${fieldsOf(index)} }`;
  yield count > 0 ? '\n  ]' : ']';
}

function unlessOne(key: string, value: number): string {
  return value === 1 ? '' : `, "${key}": ${value}`;
}

/** The item's outcomes, each with the runs in which it came about, if it was measured in any. */
function runsOf(
  model: CoverageModel,
  item: number,
  names: readonly string[],
  runNames: readonly string[],
): string | undefined {
  const { log, branchStarts } = model;
  if (!log || log.starts[item] === log.starts[item + 1]) return undefined;
  const first = branchStarts[item];
  const count = branchStarts[item + 1] - first;
  // The last is for covering nothing.
  const entries = Array.from({ length: count + 1 }, (): number[] => []);
  for (let entry = log.starts[item]; entry < log.starts[item + 1]; entry++)
    entries[log.branches[entry] < 0 ? count : log.branches[entry] - first].push(entry);
  const outcomes = entries.flatMap((own, at) => {
    const runs = own.map((entry) => runNames[log.runs[entry]]).join(', ');
    const costs = log.costs
      ? `"costs": [${own.map((entry) => log.costs?.[entry]).join(', ')}], `
      : '';
    const pairs = at < count ? pairsOf(model, first + at, names) : '"covers": []';
    return own.length > 0 ? [`{ "runs": [${runs}], ${costs}${pairs} }`] : [];
  });
  return `"outcomes": [${outcomes.join(', ')}]`;
}

function outcomesOf(model: CoverageModel, item: number, names: readonly string[]): string {
  const { branchStarts, branchProbabilities } = model;
  const [first, end] = [branchStarts[item], branchStarts[item + 1]];
  if (first === end) return '"covers": []';
  if (end - first === 1)
    return pairsOf(model, first, names) + unlessOne('probability', branchProbabilities[first]);
  const outcomes = Array.from(
    branchProbabilities.subarray(first, end),
    (probability, at) => `{ "probability": ${probability}, ${pairsOf(model, first + at, names)} }`,
  );
  return `"outcomes": [${outcomes.join(', ')}]`;
}

function pairsOf(model: CoverageModel, branch: number, names: readonly string[]): string {
  const chances = hasUnsurePairs(model, branch, branch + 1) ? model.pairProbabilities : undefined;
  let text = '';
  for (let pair = model.pairStarts[branch]; pair < model.pairStarts[branch + 1]; pair++) {
    const name = names[model.pairElements[pair]];
    if (text !== '') text += ', ';
    text += chances ? `{ "element": ${name}, "probability": ${chances[pair]} }` : name;
  }
  return `"${chances ? 'independent' : 'covers'}": [${text}]`;
}
