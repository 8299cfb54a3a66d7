import { FORMATS, type ColumnRole, type Format } from '@subcover/io';
import { printable } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { Checkbox, Select, TextBox } from '../ui/controls.js';
import {
  changeProject,
  project,
  type ChosenOption,
  type ReadingChoices,
  type TickedOption,
  type TypedOption,
} from './project.js';
import { SideFile } from './side-file.js';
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
const RUNS_NAMES = {
  together: 'Go together',
  separate: 'Are separate for each item',
  exhaustive: 'Are all that can happen',
};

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
    const given = reading[`${role}Column`];
    const found = understood && (understood.table?.columns[role] ?? 'none');
    return (
      (columns.length > 0 || given !== undefined) && (
        <Select
          label={`${role[0].toUpperCase()}${role.slice(1)} column`}
          value={given}
          options={[...new Set([undefined, ...columns, given, ''])]}
          nameOf={(name) =>
            name === undefined
              ? automatic(given === undefined ? found : undefined)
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
      value={reading[option] === '' ? '""' : (reading[option] ?? '')}
      onChange={(text) => change({ [option]: text === '""' ? '' : text || undefined })}
    />
  );
  /** An option that is set stays in view whatever the file is, so that it can be cleared. */
  const isFor = (option: keyof ReadingChoices, ...formats: Format[]): boolean =>
    (reading[option] ?? false) !== false || (format !== undefined && formats.includes(format));
  const ticked = (option: TickedOption, label: string, ...formats: Format[]): VNode | false =>
    isFor(option, ...formats) && (
      <Checkbox
        label={label}
        value={reading[option] ?? false}
        onChange={(value) => change({ [option]: value || undefined })}
      />
    );
  const chosen = (
    option: ChosenOption,
    label: string,
    names: Record<string, string>,
    unset: string = automatic(),
  ): VNode => (
    <Select<string | undefined>
      label={label}
      value={reading[option]}
      options={[undefined, ...Object.keys(names)]}
      nameOf={(value) => (value === undefined ? unset : names[value])}
      onChange={(value) => change({ [option]: value })}
    />
  );
  const log = understood?.model.log;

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
        {typed('attempts', 'Attempts for each item', 'as in the file, or 1')}
        {(log || reading.runs) &&
          chosen('runs', 'The runs', RUNS_NAMES, automatic(log?.isDetected ? log.kind : undefined))}
        {(log || reading.runs || reading.absent) &&
          chosen(
            'absent',
            'An item with no row in a run',
            { nothing: 'Covered nothing' },
            'Was not measured',
          )}
        {ticked('transpose', 'Each row is an element', 'matrix', 'mtx')}
        {ticked('undirected', 'Edges go both ways', 'edges')}
        {ticked('branches', 'Cover branches too', 'coverage')}
      </div>
      <div class="buttons">
        {(['costs', 'weights'] as const).map((role) => (
          <SideFile
            key={role}
            role={role}
            add={`Add a table of ${role}`}
            remove={`Remove the ${role} in`}
          />
        ))}
      </div>
      <details>
        <summary>More options</summary>
        <div class="fields">
          {(['run', 'weight', 'demand', 'distance', 'attempts', 'flag'] as const).map(column)}
          {typed('within', 'Covers within a distance of', 'no distances')}
          {typed('elementProbability', 'Chance for each element', 'as in the file')}
          {typed('sheet', 'Worksheet', 'automatic')}
          {typed('delimiter', 'Delimiter', 'automatic')}
          {typed('encoding', 'Encoding', 'automatic')}
          {chosen('decimal', 'Decimal mark', { '.': 'Point', ',': 'Comma' })}
          {chosen('header', 'The first row', { yes: 'Is a header', no: 'Is data' })}
          {isFor('split', 'table') && typed('split', 'Split elements at', 'automatic')}
          {isFor('splitItems', 'table') && typed('splitItems', 'Split items at', 'automatic')}
          {(reading.flagColumn || reading.flagValues) &&
            typed('flagValues', 'Flag values that count', 'yes, or above 0')}
          {isFor('comments', 'edges', 'sets', 'cost-sets', 'gmt') &&
            typed('comments', 'Comments begin with', 'automatic')}
          {isFor('sourceRoot', 'coverage') && typed('sourceRoot', 'Source root', 'automatic')}
          {isFor('repeats', 'coverage') &&
            chosen('repeats', 'Repeats in an LCOV file', {
              runs: 'Are runs',
              parts: 'Are parts of a run',
            })}
          {ticked('directed', 'Edges go one way', 'edges', 'mtx')}
          {ticked('hitCounts', 'Cover AFL hit counts', 'coverage')}
        </div>
      </details>
    </>
  );
}

function automatic(found?: string): string {
  return found === undefined ? 'Automatic' : `Automatic: ${printable(found)}`;
}
