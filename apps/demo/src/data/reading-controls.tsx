import { FORMATS, type ColumnRole, type Format } from '@subcover/io';
import { printable } from '@subcover/io/model';
import type { VNode } from 'preact';
import { Checkbox, Select, TextBox } from '../ui/controls.js';
import { changeProject, project, type ReadingChoices, type TypedOption } from './project.js';
import { SideFiles } from './side-files.js';
import type { Understood } from './tasks.js';

const FORMAT_NAMES: Record<Format, string> = {
  json: 'JSON instance',
  table: 'Table of pairs',
  matrix: 'Matrix',
  edges: 'Edge list',
  sets: 'A set on each line',
  orlib: 'OR-Library',
  rail: 'OR-Library rail',
  coverage: 'Test coverage or mutants',
  'cost-sets': 'A cost and a set on each line',
  gmt: 'GMT gene sets',
  mtx: 'Matrix Market',
};
const DECIMAL_NAMES = { '.': 'Point', ',': 'Comma' };

interface Props {
  readonly headers: readonly string[];
  readonly understood?: Understood;
}

export function ReadingControls({ headers, understood }: Props): VNode {
  const { reading } = project.value;
  const format = reading.format ?? understood?.format;
  const change = (changes: ReadingChoices): void =>
    changeProject({ reading: { ...reading, ...changes } });
  // A column with no header, or with one that is used twice, goes by its number.
  const columns = headers.map((header, at) =>
    header !== '' && headers.indexOf(header) === headers.lastIndexOf(header)
      ? header
      : String(at + 1),
  );

  const column = (role: ColumnRole): VNode | false => {
    const chosen = reading[`${role}Column`];
    const found = understood && (understood.table?.columns[role] ?? 'none');
    return (
      (columns.length > 0 || chosen !== undefined) && (
        <Select
          label={`${role[0].toUpperCase()}${role.slice(1)} column`}
          value={chosen}
          options={[...new Set([undefined, ...columns, chosen, ''])]}
          nameOf={(name) =>
            name === undefined
              ? automatic(chosen === undefined ? found : undefined)
              : printable(name) || 'None'
          }
          onChange={(name) => change({ [`${role}Column`]: name })}
        />
      )
    );
  };
  const typed = (option: TypedOption, label: string, placeholder: string): VNode => (
    <TextBox
      label={label}
      placeholder={placeholder}
      value={reading[option] ?? ''}
      onChange={(text) => change({ [option]: text || undefined })}
    />
  );

  return (
    <>
      <div class="fields">
        <Select
          label="Format"
          value={reading.format}
          options={[undefined, ...FORMATS]}
          nameOf={(each) =>
            each ? FORMAT_NAMES[each] : automatic(reading.format ? undefined : format)
          }
          onChange={(each) => change({ format: each })}
        />
        {(['item', 'element', 'probability', 'cost'] as const).map(column)}
        {typed('itemProbability', 'Chance that an item works', 'as in the file')}
        {(format === 'matrix' || reading.transpose) && (
          <Checkbox
            label="Each row is an element"
            value={reading.transpose ?? false}
            onChange={(transpose) => change({ transpose })}
          />
        )}
        {(format === 'edges' || reading.undirected) && (
          <Checkbox
            label="Edges go both ways"
            value={reading.undirected ?? false}
            onChange={(undirected) => change({ undirected })}
          />
        )}
      </div>
      <details>
        <summary>More options</summary>
        <div class="fields">
          {(['run', 'weight', 'demand', 'distance'] as const).map(column)}
          {typed('within', 'Covers within a distance of', 'no distances')}
          {typed('elementProbability', 'Chance for each element', 'as in the file')}
          {typed('sheet', 'Worksheet', 'automatic')}
          {typed('delimiter', 'Delimiter', 'automatic')}
          {typed('encoding', 'Encoding', 'automatic')}
          <Select
            label="Decimal mark"
            value={reading.decimal}
            options={[undefined, '.', ',']}
            nameOf={(mark) => (mark ? DECIMAL_NAMES[mark] : automatic())}
            onChange={(decimal) => change({ decimal })}
          />
        </div>
        <SideFiles />
      </details>
    </>
  );
}

function automatic(found?: string): string {
  return found === undefined ? 'Automatic' : `Automatic: ${printable(found)}`;
}
