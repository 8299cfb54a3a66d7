import { InputError } from '@subcover/types';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';
import { Collector } from './collector.js';
import type { CoverageOptions } from './options.js';
import { EMPTY, reportKind } from './report.js';

/** One report that says which test covered what. */
export async function readCoverageFile(file: OpenFile, options: CoverageOptions): Promise<Parsed> {
  const kind = reportKind(file) ?? EMPTY;
  const fixes = [
    kind.inFolder !== 'never' && 'give a folder with a report for each test',
    kind.naming,
  ];
  const unnamed = (): InputError =>
    new InputError(
      file.name,
      `this report does not say which test covered what. For that, ${fixes.filter(Boolean).join(', or ')}.`,
    );
  if (!kind.naming) throw unnamed();
  if (options.repeats === 'tests' || (options.repeats && !kind.hasRepeats)) {
    const fitting = options.repeats === 'tests' ? 'a folder' : 'an LCOV file or a folder';
    throw new InputError(
      file.name,
      `--repeats ${options.repeats} is for ${fitting}. Leave it out.`,
    );
  }
  const collector = new Collector(file);
  let test = '';
  // A record with no name and no hits is a baseline, which only lists the lines.
  const credited = (reached: boolean): boolean => {
    if (reached && test === '') throw unnamed();
    return reached;
  };
  const { readReport } = await kind.load();
  readReport(
    file,
    {
      isByTest: true,
      test: (name, run) => (test = name) !== '' && collector.begin(name, run),
      source: (path, roots) => collector.source(path, roots),
      element: (key, reached) => collector.element(key, credited(reached)),
      detail: (key, reached) => collector.detail(key, credited(reached)),
      span: (span, reached) => collector.span(span, credited(reached)),
    },
    options,
  );
  if (collector.counts.tests === 0) throw unnamed();
  return collector.build(options);
}
