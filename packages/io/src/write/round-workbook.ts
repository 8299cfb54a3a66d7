import type { CoverageModel } from '@subcover/model';
import { toTextCell } from '../observations/cell-text.js';
import { override, SCHEMAS, TYPES } from '../workbook/package.js';
import { sheetRows, type RoundSheet, type SheetRow } from './sheet-rows.js';

const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
/** The styles, of which the last two have the number format for text, 49. */
const [NUMBER, TEXT, HEADER] = [0, 1, 2];
const STYLES =
  `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3"><xf numFmtId="0"/>' +
  '<xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** The next round as an XLSX workbook. Whole columns are text, so even ids that are typed in stay as typed. */
export async function writeRoundWorkbook(
  model: CoverageModel,
  sheet: RoundSheet,
): Promise<Uint8Array<ArrayBuffer>> {
  const { zip } = await import('../zip/write.js');
  const links = (...targets: [kind: string, path: string][]): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([kind, path]) => `<Relationship Id="${kind}" Type="${LINKS}/${kind}" Target="${path}"/>`).join('')}</Relationships>`;
  const parts = {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${TYPES}package.relationships+xml"/>` +
      `${override('workbook', 'sheet.main')}${override('worksheets/sheet1', 'worksheet')}${override('styles', 'styles')}</Types>`,
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets><sheet name="Rounds" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      ['worksheet', 'worksheets/sheet1.xml'],
      ['styles', 'styles.xml'],
    ),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': worksheet(sheetRows(model, sheet)),
  };
  const entries = Object.entries(parts).map(
    ([name, xml]) => [name, `<?xml version="1.0" encoding="UTF-8"?>\n${xml}`] as const,
  );
  return zip(new Map(entries), 'deflated');
}

function worksheet(rows: readonly SheetRow[]): string {
  // The last header says how to fill the sheet in, and runs on over the empty cells beside it.
  const columns = rows[0].slice(0, -1).map((header, at) => {
    const longest = rows.reduce(
      (most, row) => Math.max(most, String(row[at]).length),
      header === 'element' ? 20 : 8,
    );
    const style = header === 'round' || header === 'attempt' ? NUMBER : TEXT;
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(longest, 60) + 2}" customWidth="1" style="${style}"/>`;
  });
  const data = rows.map((row, index) => {
    const cells = row.map((value, at) => {
      const place = `r="${String.fromCharCode(65 + at)}${index + 1}"`;
      if (typeof value === 'number') return `<c ${place}><v>${value}</v></c>`;
      if (value === '') return `<c ${place} s="${TEXT}"/>`;
      return `<c ${place} s="${index === 0 ? HEADER : TEXT}" t="inlineStr"><is><t xml:space="preserve">${escaped(value)}</t></is></c>`;
    });
    return `<row r="${index + 1}">${cells.join('')}</row>`;
  });
  const frozen =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>';
  return `<worksheet ${MAIN}>${frozen}<cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData></worksheet>`;
}

/** A workbook takes `_x0041_` for an escape, and readers differ on undoing that, so JSON's escape hides it. */
function escaped(id: string): string {
  const cell = /_x[\da-f]{4}_|&[#\w]+;/i.test(id)
    ? `'${JSON.stringify(id).replace(/[^ -%'-^`-~]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`)}`
    : toTextCell(id);
  return cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
