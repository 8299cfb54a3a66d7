import { InputError } from '@subcover/types';
import type { OpenFile } from '../text/open.js';
import { readXml } from '../xml/read-xml.js';
import type { ReportVisitor } from './visitor.js';

/** A line counts how many of its branches were taken, but does not say which, so only lines are read. */
export function readCobertura(file: OpenFile, visitor: ReportVisitor): void {
  let path: string | undefined;
  readXml(file.name, file.text(), {
    open({ name, attributes }, place) {
      if (name === 'class' && (path = attributes.filename)) visitor.source(path);
      if (name !== 'line') return;
      const { number = '', hits = '' } = attributes;
      if (!path || !/^\d+$/.test(number) || !/^-?\d[\d.e+]*$/i.test(hits)) {
        throw new InputError(
          place(),
          'a line needs a number and hits, in a class with a filename. Check that this is Cobertura XML.',
        );
      }
      visitor.element(Number(number), Number(hits) > 0);
      if (Number(hits) > 0 && /^\d\d?(?:\.\d+)?%/.test(attributes['condition-coverage'] ?? '')) {
        file.remarks.tally(
          'Cobertura branches',
          () =>
            `${place()}: only some of this line's branches were taken, and Cobertura does not say which, so a plan may miss branches. To cover them, give LCOV reports and --branches.`,
        );
      }
    },
    close({ name }) {
      if (name === 'class') path = undefined;
    },
  });
}
