import { ModelBuilder } from '@subcover/model';
import { checkStatedSize } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import type { OpenFile } from '../../text/open.js';
import { linesOf } from '../../text/window.js';
import { Graph } from '../edges/graph.js';
import type { Parsed } from '../parsed.js';

const PROBLEM = /^p\s+([a-z]+)\s+(\d+)\s+(\d+)$/;
/** Other years' problems and DIMACS list a plain graph in the same way. */
const GRAPHS = ['ds', 'tw', 'td', 'tdp', 'tww', 'cep', 'edge', 'col'];

interface Problem {
  readonly kind: string;
  readonly vertices: number;
  readonly lines: number;
}

/** PACE 2025. A vertex is an item: it covers the sets that hold it, or itself and its neighbours. */
export function readPace(file: OpenFile, options: ReadOptions): Parsed {
  const { name, remarks } = file;
  let pairs = 0;
  const { kind, vertices } = walk(file, (set) => (pairs += set.length));
  checkStatedSize(name, 'items', vertices, pairs);
  if (kind === 'hs') {
    const builder = new ModelBuilder({ place: () => name });
    for (let vertex = 1; vertex <= vertices; vertex++) builder.branch(builder.item(String(vertex)));
    walk(file, (set) => {
      const element = builder.element(String(builder.elementCount + 1));
      for (const vertex of set) builder.cover(vertex - 1, element);
    });
    remarks.note(
      `${name}: a hitting set, so each vertex is an item and each set an element, numbered from 1.`,
    );
    return { model: builder.build() };
  }
  const graph = new Graph(() => name, options);
  for (let vertex = 1; vertex <= vertices; vertex++) graph.node(String(vertex));
  walk(file, ([from, to]) => graph.edge(String(from), String(to), 1, true));
  const read = 'a dominating set, so each vertex covers itself and its neighbours.';
  if (kind === 'ds') remarks.note(`${name}: ${read}`);
  else
    remarks.warn(
      name,
      `its problem is "p ${kind}", but it was read as ${read} To say so, write "p ds".`,
    );
  return { model: graph.build(), hasElementProbability: true };
}

/** Visits the vertices of each line, and checks the file against the sizes that it states. */
function walk(file: OpenFile, visit: (vertices: number[]) => void): Problem {
  let problem: Problem | undefined;
  let count = 0;
  for (const { number, text } of linesOf(file)) {
    if (text[0] === 'c') continue;
    const fail = (fix: string): InputError =>
      new InputError(`${file.name}, line ${number}`, `${quote(text)} is not allowed. ${fix}`);
    if (!problem) {
      const [, kind, vertices, lines] = PROBLEM.exec(text) ?? [];
      if (kind !== 'hs' && !GRAPHS.includes(kind))
        throw fail(
          'Begin with "p hs" for a hitting set or "p ds" for a dominating set, and the counts of vertices and of lines.',
        );
      problem = { kind, vertices: Number(vertices), lines: Number(lines) };
      continue;
    }
    const most = problem.vertices;
    const vertices = text
      .replace(/^e\s+/, '')
      .split(/\s+/)
      .map((word) => (/^\d+$/.test(word) ? Number(word) : 0));
    if (++count > problem.lines) throw fail(`The file states only ${problem.lines} lines.`);
    if (vertices.some((vertex) => vertex < 1 || vertex > most))
      throw fail(`Give vertices from 1 to ${most}.`);
    if (problem.kind !== 'hs' && vertices.length !== 2) throw fail('Give the two ends of an edge.');
    visit(vertices);
  }
  if (problem?.lines === count) return problem;
  throw new InputError(
    file.name,
    `the file ends after ${count} of its ${problem?.lines ?? 'stated'} lines. Copy the whole file again.`,
  );
}
