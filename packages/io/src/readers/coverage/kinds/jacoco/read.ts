import { InputError } from '@subcover/types';
import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';
import { readXml, tagsAround } from '../../../../xml/read-xml.js';
import { warnOfBranches } from '../../faults.js';

/** Enough to tell modules apart. A group's name is copied for each of its files. */
const GROUP_LENGTH = 200;

/** A line is reached if any of its instructions was, which `ci` counts. Each `group` is a module. */
export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  let hasClasses = false;
  let hasLines = false;
  readXml(file.name, file.text(), {
    open(tag, place) {
      const { name, attributes, parent } = tag;
      hasClasses ||= name === 'class';
      if (name === 'sourcefile') {
        const path = [parent?.attributes.name, attributes.name].filter(Boolean).join('/');
        const module = tagsAround(tag, 'group').map((group) =>
          group.attributes.name?.slice(0, GROUP_LENGTH),
        );
        visitor.source(path, module.length > 0 ? [module.join('/')] : []);
      }
      if (name !== 'line') return;
      const { nr = '', ci = '0', mb, cb } = attributes;
      const isInFile = parent?.name === 'sourcefile' && Boolean(parent.attributes.name);
      if (!isInFile || !/^\d+$/.test(nr) || !/^\d+$/.test(ci)) {
        throw new InputError(
          place(),
          'a line needs the whole numbers nr and ci, in a sourcefile with a name. Check that this is JaCoCo XML.',
        );
      }
      hasLines = true;
      visitor.element(Number(nr), Number(ci) > 0);
      if (Number(mb) > 0 && Number(cb) > 0) warnOfBranches(file, place, 'JaCoCo');
    },
  });
  if (hasLines || !hasClasses) return;
  throw new InputError(
    file.name,
    'its classes have no lines. Compile them with debug information (javac -g), and write the report again.',
  );
}
