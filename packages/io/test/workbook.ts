import { strToU8, zipSync } from 'fflate';

/** A cell is text, a number, or the XML that follows `<c r="A1"`. */
type Cell = string | number | { xml: string };

interface Sheet {
  name?: string;
  state?: string;
  rows: Cell[][];
  /** More XML for inside `sheetData`, and for after it. */
  inside?: string;
  after?: string;
}

const OFFICE = 'http://schemas.openxmlformats.org';
const LINKS = `${OFFICE}/officeDocument/2006/relationships`;
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const FORMATS = ['0%', 'h:mm:ss', 'dd/mm/yyyy', 'yyyy-mm-dd h:mm', '000', 'd-mmm', '0.0"%"'];

export const formatted = (value: number, format: string) => ({
  xml: ` s="${FORMATS.indexOf(format) + 1}"><v>${value}</v></c>`,
});

/** The parts of an XLSX file, written out from ECMA-376 and not by the code under test. */
export function workbookParts(sheets: Sheet[], settings = ''): Record<string, string> {
  const cell = (value: Cell) => {
    if (typeof value === 'object') return value.xml;
    if (typeof value === 'number') return `><v>${value}</v></c>`;
    return value === '' ? '/>' : ` t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const data = (rows: Cell[][]) =>
    rows
      .map(
        (row, r) =>
          `<row r="${r + 1}">${row.map((value, c) => `<c r="${'ABCDEF'[c]}${r + 1}"${cell(value)}`).join('')}</row>`,
      )
      .join('');
  const type = (part: string, kind: string) =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types">${type('workbook', 'sheet.main')}${type('styles', 'styles')}</Types>`,
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets>${sheets.map(({ name = 'Data', state = 'visible' }, at) => `<sheet name="${name}" state="${state}" sheetId="${at + 1}" r:id="r${at}"/>`).join('')}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="${OFFICE}/package/2006/relationships">${sheets.map((_, at) => `<Relationship Id="r${at}" Type="${LINKS}/worksheet" Target="worksheets/sheet${at + 1}.xml"/>`).join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${FORMATS.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code.replaceAll('"', '&quot;')}"/>`).join('')}</numFmts><cellXfs><xf numFmtId="0"/>${FORMATS.map((_, at) => `<xf numFmtId="${164 + at}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      sheets.map(({ rows, inside = '', after = '' }, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet ${MAIN}><sheetData>${data(rows)}${inside}</sheetData>${after}</worksheet>`,
      ]),
    ),
  };
}

export const zipped = (parts: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));

export const workbook = (sheets: Sheet[], settings?: string) =>
  zipped(workbookParts(sheets, settings));
