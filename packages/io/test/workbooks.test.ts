import { LimitError } from '@subcover/types';
import { expect, test } from 'vitest';
import { read, refusal, sketch, sketchOf } from './support.js';
import { formatted, workbook, workbookParts, zipped } from './workbook.js';

const HEADER = ['item', 'element', 'cost'];
const rows = [HEADER, ['a', 'x', 2]];

test('far blanks, a link over the whole sheet and a damaged list of parts do no harm', async () => {
  const inside = '<row r="1048576"><c r="XFD1048576" s="1"/></row>';
  const after = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
  const parts = workbookParts([{ rows, inside, after }]);
  expect(await sketchOf(zipped(parts))).toEqual(['a $2 [x]']);
  expect(await sketchOf(zipped(Object.fromEntries(Object.entries(parts).slice(1))))).toEqual([
    'a $2 [x]',
  ]);
  const { model, warnings } = await read(
    zipped({ ...parts, 'xl/_rels/workbook.xml.rels': '<a b""' }),
  );
  expect([sketch(model), warnings]).toEqual([
    ['a $2 [x]'],
    [expect.stringContaining('is damaged')],
  ]);
});

test('a hidden sheet is read only when it is named, and a chart is no sheet', async () => {
  const parts = workbookParts([
    { name: 'Chart', rows: [] },
    { name: 'Old', state: 'hidden', rows: [HEADER, ['old', 'x', 1]] },
    { name: 'New', rows },
  ]);
  const links = 'xl/_rels/workbook.xml.rels';
  parts[links] = parts[links].replace('/worksheet"', '/chartsheet"');
  parts['xl/worksheets/sheet1.xml'] = '<chartsheet><sheetViews/></chartsheet>';
  expect(await sketchOf(zipped(parts))).toEqual(['a $2 [x]']);
  expect(await sketchOf(zipped(parts), { sheet: 'old' })).toEqual(['old [x]']);
});

test('a percent format is a percentage whatever the other cells are', async () => {
  const chances = [formatted(0.8, '0%'), 90, formatted(5, '0.0"%"')];
  const table = [
    ['item', 'element', 'probability (%)'],
    ...chances.map((p, at) => ['a', `e${at}`, p]),
  ];
  expect(await sketchOf(workbook([{ rows: table }]))).toEqual(['a [e0@0.8 e1@0.9 e2@0.05]']);
});

test.each([
  [[1 / 3, 0.04166666666666, 0.5 + 1 / 86_400], 'h:mm:ss', ['08:00', '01:00', '12:00:01']],
  [[45_352, 45_352.04166666666], 'yyyy-mm-dd h:mm', ['2024-03-01 00:00', '2024-03-01 01:00']],
  [[45_352], 'yyyy-mm-dd h:mm', ['2024-03-01']],
  [[45_352], 'dd/mm/yyyy', ['2024-03-01']],
  [[45_537], 'd-mmm', ['2-Sep']],
  [[7, 1234], '000', ['007', '1234']],
])('%j formatted as %s are the ids %j', async (values, format, ids) => {
  const table = [HEADER, ...values.map((value) => ['a', formatted(value, format), 1])];
  expect((await read(workbook([{ rows: table }]))).model.elementIds).toEqual(ids);
});

test('a formula counts by its stored value, and is refused without one', async () => {
  const costing = (xml: string, settings?: string) =>
    workbook([{ rows: [HEADER, ['a', 'x', { xml }]] }], settings);
  const afresh = '<calcPr fullCalcOnLoad="1"/>';
  expect(await sketchOf(costing('><f>2+3</f><v>5</v></c>', afresh))).toEqual(['a $5 [x]']);
  expect(await sketchOf(costing('><f>2-2</f><v>0</v></c>'))).toEqual(['a $0 [x]']);
  for (const xml of [
    '><f>2+3</f></c>',
    '><f>2+3</f><v/></c>',
    '><f>2+3</f><v>0</v></c>',
    '><f t="shared" si="0"/></c>',
  ]) {
    expect(await refusal(read(costing(xml, afresh)))).toMatch(/column "cost": .* is a formula/);
  }
});

test('a merged cell holds for its rows, and a mark for its columns, but not a title', async () => {
  const merged = (...ranges: string[]) =>
    `<mergeCells>${ranges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;
  const pairs = [['Sites'], HEADER, ['a', 'x', 2], ['', 'y', '']];
  expect(
    await sketchOf(workbook([{ rows: pairs, after: merged('A1:C1', 'A3:A4', 'C3:C4') }])),
  ).toEqual(['a $2 [x y]']);
  const marks = [
    ['item', 'x', 'y', 'z'],
    ['a', 'x', '', ''],
    ['b', '', '', 'x'],
  ];
  const { model, warnings } = await read(workbook([{ rows: marks, after: merged('B2:C2') }]));
  expect([sketch(model), warnings]).toEqual([
    ['a [x y]', 'b [z]'],
    [expect.stringContaining('merged')],
  ]);
});

test('a sheet that is cut short, declares entities or is too large is refused', async () => {
  const parts = workbookParts([{ rows }]);
  const sheet = 'xl/worksheets/sheet1.xml';
  for (const xml of [
    parts[sheet].slice(0, -40),
    `<!DOCTYPE w [<!ENTITY e "a">]>${parts[sheet].replace('>a<', '>&e;<')}`,
  ]) {
    expect(await refusal(read(zipped({ ...parts, [sheet]: xml })))).toContain(
      'damaged or cut short',
    );
  }
  const wide = Array.from(
    { length: 4000 },
    (_, at) => `<row r="${at + 3}"><c r="XFD${at + 3}"><v>1</v></c></row>`,
  );
  await expect(read(workbook([{ rows, inside: wide.join('') }]))).rejects.toThrow(LimitError);
});

test('a matrix of formulas with no stored values is refused as that', async () => {
  const formula = { xml: '><f>IF(Z1,1,0)</f></c>' };
  const rows = [
    ['site', 'x', 'y'],
    ['a', formula, formula],
    ['b', formula, formula],
  ];
  expect(await refusal(read(workbook([{ rows }])))).toMatch(/row 2, column "x": .* is a formula/);
});
