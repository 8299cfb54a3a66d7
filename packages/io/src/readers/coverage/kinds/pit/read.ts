import { InputError } from '@subcover/types';
import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';
import { readXml } from '../../../../xml/read-xml.js';
import { warnOfFirstKillers, warnOfUncredited } from '../../faults.js';

/** The text of each tag in one `<mutation>`, by the tag's name. */
type Fields = Partial<Record<string, string>>;

/** PIT's `mutations.xml`. A test covers the mutants that it killed. */
export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  const taken = new Map<string, number>();
  let texts = new Map<string, string>();
  let uncredited = 0;
  let hasFirstKillers = false;
  readXml(file.name, file.text(), {
    // The name of a test with parameters may hold any character.
    allowsControls: true,
    text({ name }, text) {
      const before = texts.get(name);
      texts.set(name, before === undefined ? text : before + (name === 'index' ? ',' : '') + text);
    },
    close({ name, attributes: { status, detected } }, place) {
      if (name !== 'mutation') return;
      const fields: Fields = Object.fromEntries(
        [...texts].map(([key, text]) => [key, text.trim()]),
      );
      texts = new Map();
      // The JVM refused to load it.
      if (status === 'NON_VIABLE') return;
      const { path, key: plain } = mutantOf(fields, place);
      // Overloaded methods and inner classes may share a line, a mutator and an index.
      const count = (taken.get(`${path}:${plain}`) ?? 0) + 1;
      taken.set(`${path}:${plain}`, count);
      const key = count === 1 ? plain : `${plain} #${count}`;
      const { killingTest, killingTests, succeedingTests } = fields;
      const killers = killingTest ? [killingTest] : testsIn(killingTests);
      hasFirstKillers ||= Boolean(killingTest);
      if (killers.length === 0 && detected === 'true') uncredited++;
      visitor.source(path);
      visitor.element(key, false);
      for (const test of killers) {
        visitor.test(test);
        visitor.element(key, true);
      }
      for (const test of testsIn(succeedingTests)) visitor.test(test);
    },
  });
  warnOfUncredited(file, uncredited);
  if (hasFirstKillers) warnOfFirstKillers(file, 'Run PIT with fullMutationMatrix.');
}

function mutantOf(fields: Fields, place: () => string): { path: string; key: string } {
  const { mutatedClass, sourceFile, mutatedMethod, lineNumber = '', mutator = '', index } = fields;
  if (!mutatedClass || !/^-?\d+$/.test(lineNumber)) {
    throw new InputError(
      place(),
      "a mutation needs a mutatedClass and a lineNumber. Check that this is PIT's mutations.xml.",
    );
  }
  const folders = mutatedClass.split('.');
  const className = folders.pop();
  const change = [mutatedMethod, mutator.slice(mutator.lastIndexOf('.') + 1), index];
  return {
    path: [...folders, sourceFile ?? className].join('/'),
    key: [lineNumber, 'mutant', ...change].filter(Boolean).join(' '),
  };
}

/** Names are parted by `|`, which may also stand in a parameter: `a.T.parse[x|y](a.T)`. */
function testsIn(list = ''): string[] {
  const names: string[] = [];
  let isInBrackets = false;
  for (const piece of list.split('|')) {
    if (isInBrackets) names[names.length - 1] += `|${piece}`;
    else names.push(piece);
    const lastOpened = piece.lastIndexOf('[') - piece.lastIndexOf(']');
    if (lastOpened !== 0) isInBrackets = lastOpened > 0;
  }
  return names.map((name) => name.trim()).filter(Boolean);
}
