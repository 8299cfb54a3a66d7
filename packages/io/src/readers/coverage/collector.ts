import { ModelBuilder } from '@subcover/model';
import { checkLimit, Column } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import type { Parsed } from '../parsed.js';
import { Runs } from '../../runs/runs.js';
import { remarkOnDetails } from './details.js';
import { sourceNames, type Origin } from './paths.js';
import type { CoverageOptions } from './options.js';
import type { ReportVisitor, Span } from './report-kind.js';
import { distinctPaths, rooted, type Rooted } from './roots.js';
import { skippedSources } from './skipped-sources.js';
import { keysWithin, piecesBetween } from './spans.js';
import { UNNUMBERED } from './test-names.js';

interface Source extends Rooted {
  readonly index: number;
  readonly spans: { span: Span; branch: number; reached: boolean }[];
  readonly reports: Set<number>;
  readonly elements: Map<string | number, number>;
  readonly details: Map<string | number, number>;
}

/** Gathers what each run reached. Elements are named only at the end, when all paths are known. */
export class Collector implements Omit<ReportVisitor, 'isByTest' | 'test'> {
  private readonly builder: ModelBuilder;
  private readonly runs: Runs;
  private readonly sources = new Map<string, Source>();
  private readonly points: { source: Source; key: string | number; isDetail: boolean }[] = [];
  private readonly pairBranches = new Column(Int32Array);
  private readonly pairPoints = new Column(Int32Array);
  private readonly branchItems: number[] = [];
  private spanCount = 0;
  private hasRuns = false;
  private branch = -1;
  private current!: Source;

  constructor(private readonly origin: Origin) {
    this.builder = new ModelBuilder({ place: () => origin.name });
    this.runs = new Runs(this.builder, () => origin.name);
  }

  get counts(): { tests: number; runs: number } {
    return { tests: this.builder.itemCount, runs: this.runs.count };
  }

  has(test: string, run: string): boolean {
    return this.runs.has(this.builder.item(test), this.runs.run(run));
  }

  /** What follows was reached in this run of this test. */
  begin(test: string, run: string = UNNUMBERED): void {
    const item = this.builder.item(test);
    this.branch = this.runs.branch(item, this.runs.run(run));
    this.branchItems[this.branch] = item;
    this.hasRuns ||= run !== UNNUMBERED;
  }

  source(path: string, given?: readonly string[]): void {
    const { sources } = this;
    checkLimit(this.origin.name, 'idLength', path.length);
    const { key, roots } = rooted(path, given);
    this.current = sources.get(key) ?? {
      index: sources.size,
      path,
      roots,
      spans: [],
      reports: new Set(),
      elements: new Map(),
      details: new Map(),
    };
    checkLimit(this.origin.name, 'elements', sources.set(key, this.current).size);
  }

  element(key: string | number, reached: boolean): void {
    this.add(key, reached, false);
  }

  detail(key: string, reached: boolean): void {
    this.add(key, reached, true);
  }

  span(span: Span, reached: boolean): void {
    checkLimit(this.origin.name, 'outcomes', ++this.spanCount);
    this.current.reports.add(this.branch);
    this.current.spans.push({ span, branch: this.branch, reached });
  }

  private add(key: string | number, reached: boolean, isDetail: boolean): void {
    const { current: source, points } = this;
    const known = isDetail ? source.details : source.elements;
    let point = known.get(key);
    if (point === undefined) {
      checkLimit(this.origin.name, 'elements', points.length + 1);
      known.set(key, (point = points.push({ source, key, isDetail }) - 1));
    }
    source.reports.add(this.branch);
    if (!reached) return;
    checkLimit(this.origin.name, 'pairs', this.pairPoints.length + 1);
    this.pairBranches.push(this.branch);
    this.pairPoints.push(point);
  }

  build(options: CoverageOptions, { skipsTests = false } = {}): Parsed {
    const { builder, origin, points } = this;
    this.checkAsked(options);
    const names = this.names(options);
    this.cutSpans(names);
    const skipped = skippedSources(
      [...new Set(names)].filter(Boolean),
      { given: options.skipSources, skipsTests },
      origin,
    );
    // The details that were not asked for make a model of their own, to tell whether they matter.
    const ignored = new ModelBuilder({ place: () => origin.name });
    for (let item = 0; item < builder.itemCount; item++) ignored.branch(ignored.item(String(item)));
    const owners = points.map(({ source, isDetail }) => {
      if (skipped.has(names[source.index])) return undefined;
      if (source.path === '' && options.hitCounts) return isDetail ? builder : undefined;
      return !isDetail || (source.path !== '' && options.branches) ? builder : ignored;
    });
    const elements = points.map(({ source, key }, point) =>
      owners[point]?.element(source.path === '' ? String(key) : `${names[source.index]}:${key}`),
    );
    this.pairPoints.view().forEach((point, pair) => {
      const branch = this.pairBranches.values[pair];
      owners[point]?.cover(
        owners[point] === builder ? branch : this.branchItems[branch],
        elements[point] as number,
      );
    });

    const { model, measured } = this.runs.build();
    if (ignored.elementCount > 0) remarkOnDetails(model, ignored.build(), origin);
    return this.hasRuns ? { model, measured } : { model };
  }

  private names({ sourceRoot }: CoverageOptions): string[] {
    const sources = [...this.sources.values()];
    const files = distinctPaths(sources).map((path, at) => {
      const { reports, elements, spans } = sources[at];
      const length = spans.reduce((most, { span }) => Math.max(most, span[1]), 0);
      return { path, reports, outline: length > 0 ? `${length}` : [...elements.keys()].join() };
    });
    return sourceNames(files, sourceRoot, this.origin);
  }

  /** The elements of a file with spans are the pieces that no run cuts any further. */
  private cutSpans(names: readonly string[]): void {
    const byName = new Map<string, Source[]>();
    for (const source of this.sources.values()) {
      const name = names[source.index];
      if (source.spans.length > 0 && !byName.get(name)?.push(source)) byName.set(name, [source]);
    }
    for (const sources of byName.values()) {
      const spans = sources.flatMap((source) => source.spans);
      const pieces = piecesBetween(spans.map(({ span }) => span));
      this.current = sources[0];
      for (const key of keysWithin(pieces, [0, Infinity])) this.element(key, false);
      for (const { span, branch } of spans.filter(({ reached }) => reached)) {
        this.branch = branch;
        for (const key of keysWithin(pieces, span)) this.element(key, true);
      }
    }
  }

  private checkAsked({ branches, hitCounts }: CoverageOptions): void {
    const has = (isEdge: boolean): boolean =>
      this.points.some(({ source, isDetail }) => isDetail && (source.path === '') === isEdge);
    if (branches && !has(false)) {
      throw new InputError(
        this.origin.name,
        'nothing here says which test took which branch. Leave out --branches, or give LCOV, Istanbul, SimpleCov or coverage.py reports with branches, one for each test.',
      );
    }
    if (hitCounts && !has(true)) {
      throw new InputError(
        this.origin.name,
        '--hit-counts is for afl-showmap files, and there are none here. Leave it out.',
      );
    }
  }
}
