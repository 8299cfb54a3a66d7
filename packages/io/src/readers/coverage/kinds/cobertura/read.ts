import { InputError } from '@subcover/types';
import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';
import { readXml } from '../../../../xml/read-xml.js';
import { warnOfBranches } from '../../faults.js';

/** Each class's `filename` starts from one of the report's `<source>` folders. */
export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  const roots: string[] = [];
  let path: string | undefined;
  readXml(file.name, file.text(), {
    text({ name }, text) {
      if (name === 'source' && text.trim() !== '') roots.push(text.trim());
    },
    open({ name, attributes }, place) {
      if (name === 'class' && (path = attributes.filename)) visitor.source(path, roots);
      if (name !== 'line') return;
      const { number = '', hits = '' } = attributes;
      if (!path || !/^\d+$/.test(number) || !/^-?\d[\d.e+]*$/i.test(hits)) {
        throw new InputError(
          place(),
          'a line needs a number and hits, in a class with a filename. Check that this is Cobertura XML.',
        );
      }
      visitor.element(Number(number), Number(hits) > 0);
      if (Number(hits) > 0 && /^\d\d?(?:\.\d+)?%/.test(attributes['condition-coverage'] ?? ''))
        warnOfBranches(file, place, 'Cobertura, unlike LCOV with --branches,');
    },
    close({ name }) {
      if (name === 'class') path = undefined;
    },
  });
}
