import ts from 'typescript';

/** Passed from one of our functions to another. Their members were never promised. */
const OPAQUE = ['Executor', 'Tuning', 'TuningJob', 'TuningResult'];

/** Only ever returned, so they may gain required members. Any other type may be a user's to build. */
const RETURNED = [
  ...['PlanReport', 'CompareReport', 'ComparedPolicy', 'InspectReport', 'PreparedPolicy', 'Reach'],
  ...['InstanceReading', 'ObservationsReading', 'Step', 'Bounds', 'LowerBound', 'ExactCost'],
  ...['Optimum', 'Summary', 'PairedSummary', 'LogSummary', 'ItemPurpose', 'ShortElements', 'Fold'],
  ...['ResultReading', 'NextRound', 'RoundSaving', 'Savings', 'Cover', 'Coverage', 'CoverSolution'],
  ...['BudgetSolution', 'CaptionedChart'],
];

type Declaration = ts.DeclarationStatement & {
  readonly name: ts.Identifier;
  readonly typeParameters?: readonly ts.TypeParameterDeclaration[];
};

const HELPERS = `
type Fits<Given extends Wanted, Wanted> = [Given, Wanted];
type Members<Of> = Of extends readonly unknown[] ? Of[number] : Of extends object ? keyof Of : never;
interface Probe { readonly probe: true }`;

function parse(report: string): ts.SourceFile {
  // No other class can stand in for one with a protected member.
  const code = /```ts\n(.*)```/s.exec(report)![1].replace(/^ +protected .*\n/gm, '');
  return ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true);
}

function declarationsOf(file: ts.SourceFile) {
  const renamed = new Map(
    file.statements
      .filter(ts.isExportDeclaration)
      .flatMap(({ exportClause }) => (exportClause as ts.NamedExports).elements)
      .map(({ name, propertyName = name }) => [propertyName.text, name.text]),
  );
  return file.statements
    .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
    .map((node) => {
      const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
      const { name, typeParameters = [] } = named as Declaration;
      const exported = node.getText().startsWith('export') ? name.text : renamed.get(name.text);
      const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
      return { node, name, exported, isType, arity: typeParameters.length };
    });
}

/** The functions, classes and constants in a report of api/. */
export function valuesIn(report: string): string[] {
  return declarationsOf(parse(report)).flatMap(({ exported, isType }) =>
    isType ? [] : (exported ?? []),
  );
}

/**
 * A program that compiles only if today's exports can stand in for those in a release's report.
 * Each released declaration is repeated as `Old_name`, and the names within it mean today's.
 */
export function apiProgram(report: string, specifier: string): string {
  const file = parse(report);
  const imports = file.statements.filter(ts.isImportDeclaration).map((node) => node.getText());
  const lines = declarationsOf(file).flatMap(({ node, name, exported, isType, arity }) => {
    const [now, old] = [name.text, `Old_${name.text}`];
    const before = file.text.slice(node.getStart(), name.getStart()).replace('export ', '');
    const declared = (as: string) => `declare ${before}${as}${file.text.slice(name.end, node.end)}`;
    if (OPAQUE.includes(now)) {
      return `import { ${now} } from '${exported ? specifier : specifier.split('/', 2).join('/')}';`;
    }
    if (exported === undefined) return declared(now);

    const applied = arity === 0 ? '' : `<${Array(arity).fill('Probe').join(', ')}>`;
    const [today, then] = [now + applied, old + applied];
    const reading = [`${today}, ${then}`, `keyof ${then}, keyof ${today}`];
    const writing = RETURNED.includes(now) ? [] : [`${then}, ${today}`];
    const calling = [`typeof ${now}, typeof ${old}`];
    let fits = calling;
    if (ts.isVariableStatement(node)) fits = [`Members<typeof ${old}>, Members<typeof ${now}>`];
    else if (ts.isClassDeclaration(node)) fits = [...calling, ...reading];
    else if (ts.isInterfaceDeclaration(node)) fits = [...reading, ...writing];
    else if (isType) fits = writing;
    return [
      `import { ${exported} as ${now} } from '${specifier}';`,
      declared(old),
      ...fits.map((pair) => `{ type _ = Fits<${pair}>; }`),
    ];
  });
  // An overloaded function has a declaration for each signature, and needs one import.
  const once = lines.filter((line, at) => !/^(import|\{)/.test(line) || lines.indexOf(line) === at);
  const isDeclared = (line: string) => !line.startsWith('{') && !line.startsWith('import');
  const ordered = [...once.filter(isDeclared), ...once.filter((line) => !isDeclared(line))];
  return [...imports, HELPERS, ...ordered].join('\n');
}
