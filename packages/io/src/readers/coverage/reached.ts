import type { CoverageModel } from '@subcover/model';
import type { IdIndex } from '@subcover/model/internal';
import type { OpenFile } from '../../text/open.js';
import { rootsIn, tidy, withoutRoot } from './paths.js';
import type { CoverageOptions } from './options.js';
import type { ReportKind, Span } from './report-kind.js';
import { rooted, underRoots, type Rooted } from './roots.js';
import { patternsOf, TEST_FILES } from './skipped-sources.js';
import { keysWithin, SPAN_KEY } from './spans.js';

export interface MatchOptions extends Pick<
  CoverageOptions,
  'sourceRoot' | 'hitCounts' | 'skipSources'
> {
  /** The folder that relative source paths start from, so that they match absolute ones. */
  readonly folder?: string;
}

interface Source extends Rooted {
  readonly elements: (string | number)[];
  readonly details: string[];
  readonly spans: Span[];
}

/** The ids of what one try's report says was reached, with each path spelt as the model spells it. */
export async function reachedIds(
  { file, kind }: { file: OpenFile; kind: ReportKind },
  { model, elements }: { model: CoverageModel; elements: IdIndex },
  options: MatchOptions,
): Promise<string[]> {
  const isKnown = (id: string): boolean => elements.find(id) !== undefined;
  const skipped = patternsOf(options.skipSources ?? (kind.isOfProcess ? TEST_FILES : ''));
  const sources = await reachedIn(file, kind);
  const pieces = sources.some(({ spans }) => spans.length > 0) ? piecesOf(model) : undefined;
  const ids = sources.flatMap((source) => {
    // Branches and hit counts count only if the model was read with them.
    const idsUnder = (prefix: string): string[] => [
      ...(prefix === '' && options.hitCounts ? [] : source.elements).map((key) => prefix + key),
      ...source.details.map((key) => prefix + key).filter(isKnown),
      ...source.spans.flatMap((span) => {
        const own = pieces?.get(prefix);
        return (own ? [...keysWithin(own, span)] : [span.join('-')]).map((key) => prefix + key);
      }),
    ];
    if (source.path === '') return idsUnder('');
    const prefixes = spellings(source, options).map((path) => `${path}:`);
    const known = prefixes.find((prefix) => idsUnder(prefix).some(isKnown));
    if (known === undefined && skipped.some(({ fits }) => fits(source.path))) return [];
    return idsUnder(known ?? prefixes[0]);
  });
  // What no test was seen to cover, such as a line that runs on import, is no part of the target.
  const isCoverable = new Uint8Array(model.elementIds.length);
  for (const element of model.pairElements) isCoverable[element] = 1;
  return ids.filter((id) => isCoverable[elements.find(id) ?? -1] !== 0);
}

async function reachedIn(file: OpenFile, kind: ReportKind): Promise<Source[]> {
  const sources = new Map<string, Source>();
  let current: Source;
  const { readReport } = await kind.load();
  readReport(
    file,
    {
      isByTest: false,
      test: () => undefined,
      source(path, given) {
        const { key, roots } = rooted(path, given);
        current = sources.get(key) ?? { path, roots, elements: [], details: [], spans: [] };
        sources.set(key, current);
      },
      element: (key, reached) => reached && current.elements.push(key),
      detail: (key, reached) => reached && current.details.push(key),
      span: (span, reached) => reached && current.spans.push(span),
    },
    {},
  );
  return [...sources.values()];
}

/** The model's stretches of each source file, in order, by what comes before the key in their ids. */
function piecesOf({ elementIds }: CoverageModel): Map<string, Span[]> {
  const pieces = new Map<string, Span[]>();
  for (const id of elementIds) {
    const prefix = id.slice(0, id.lastIndexOf(':') + 1);
    const [, start, end] = SPAN_KEY.exec(id.slice(prefix.length)) ?? [];
    if (start === undefined) continue;
    if (!pieces.has(prefix)) pieces.set(prefix, []);
    pieces.get(prefix)?.push([Number(start), Number(end)]);
  }
  for (const own of pieces.values()) own.sort((a, b) => a[0] - b[0]);
  return pieces;
}

/** What the model may call the file. The first stands if it knows none. */
function spellings(source: Source, { sourceRoot = '', folder }: MatchOptions): string[] {
  const without = (path: string, list: string): string => {
    const short = withoutRoot(tidy(path), rootsIn(list));
    return short === tidy(path) ? path : short;
  };
  return [source.path, ...underRoots(source)].flatMap((path) => [
    without(path, sourceRoot),
    tidy(path),
    ...(folder === undefined ? [] : [without(path, folder), `${folder}/${path}`]),
  ]);
}
