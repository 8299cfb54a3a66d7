import { ModelBuilder } from '@subcover/model';
import { checkLimit, Column } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { Parsed } from '../readers/parsed.js';
import type { ReadOptions } from '../reading.js';
import { Runs } from '../runs/runs.js';
import type { OpenFile } from '../text/open.js';
import { detailAtRisk } from './details.js';
import { sourceNames } from './paths.js';
import { UNNUMBERED } from './test-names.js';

interface Source {
  readonly index: number;
  readonly path: string;
  readonly reports: Set<number>;
  readonly elements: Map<string | number, number>;
  readonly details: Map<string | number, number>;
}

/** Gathers what each run reached. Elements are named only at the end, when all paths are known. */
export class Collector {
  private readonly builder: ModelBuilder;
  private readonly runs: Runs;
  private readonly sources = new Map<string, Source>();
  private readonly points: { source: Source; key: string | number; isDetail: boolean }[] = [];
  private readonly pairBranches = new Column(Int32Array);
  private readonly pairPoints = new Column(Int32Array);
  private readonly branchItems: number[] = [];
  private hasRuns = false;
  private branch = -1;
  private current!: Source;

  constructor(private readonly origin: Pick<OpenFile, 'name' | 'remarks'>) {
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

  source(path: string): void {
    const { sources } = this;
    this.current = sources.get(path) ?? {
      index: sources.size,
      path,
      reports: new Set(),
      elements: new Map(),
      details: new Map(),
    };
    checkLimit(this.origin.name, 'elements', sources.set(path, this.current).size);
  }

  add(key: string | number, reached: boolean, isDetail: boolean): void {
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

  build(options: ReadOptions): Parsed {
    const { builder, origin, points } = this;
    this.checkAsked(options);
    const files = Array.from(this.sources.values(), (source) => ({
      ...source,
      outline: [...source.elements.keys()].join(),
    }));
    const names = sourceNames(files, options.sourceRoot, origin);
    // The details that were not asked for make a model of their own, to tell whether they matter.
    const ignored = new ModelBuilder({ place: () => origin.name });
    for (let item = 0; item < builder.itemCount; item++) ignored.branch(ignored.item(String(item)));
    const owners = points.map(({ source, isDetail }) => {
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
    if (ignored.elementCount > 0) {
      const details = ignored.build();
      const atRisk = detailAtRisk(model, details);
      const [what, flag] = /^\d+:\d+$/.test(details.elementIds[atRisk ?? 0])
        ? ['hit counts', '--hit-counts']
        : ['branches', '--branches'];
      if (atRisk === undefined)
        origin.remarks.note(
          `${origin.name}: ${what} were not read, but a cover of all the rest has them too.`,
        );
      else
        origin.remarks.warn(
          origin.name,
          `${what} were not read, so a plan that covers all the rest may miss some, such as ${quote(details.elementIds[atRisk])}. To cover them too, give ${flag}.`,
        );
    }
    return this.hasRuns ? { model, measured } : { model };
  }

  private checkAsked({ branches, hitCounts }: ReadOptions): void {
    const has = (isEdge: boolean): boolean =>
      this.points.some(({ source, isDetail }) => isDetail && (source.path === '') === isEdge);
    if (branches && !has(false)) {
      throw new InputError(
        this.origin.name,
        'nothing here says which test took which branch. Leave out --branches, or give LCOV, Istanbul or coverage.py reports with branches, one for each test.',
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
