import { strToU8, zipSync } from 'fflate';

const OFFICE = 'http://schemas.openxmlformats.org';

/** The least that makes an XLSX file of one sheet. */
export function workbook(rows: (string | number)[][]): Uint8Array {
  const cell = (value: string | number, name: string) =>
    typeof value === 'number'
      ? `<c r="${name}"><v>${value}</v></c>`
      : `<c r="${name}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const data = rows.map((row, at) => {
    const cells = row.map((value, column) => cell(value, `${'ABCDEF'[column]}${at + 1}`));
    return `<row r="${at + 1}">${cells.join('')}</row>`;
  });
  const main = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
  const links = `${OFFICE}/officeDocument/2006/relationships`;
  return zipSync({
    'xl/workbook.xml': strToU8(
      `<workbook ${main} xmlns:r="${links}"><sheets><sheet name="Sites" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships xmlns="${OFFICE}/package/2006/relationships"><Relationship Id="rId1" Type="${links}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    'xl/worksheets/sheet1.xml': strToU8(
      `<worksheet ${main}><sheetData>${data.join('')}</sheetData></worksheet>`,
    ),
  });
}
