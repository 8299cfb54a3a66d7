import { read, type WorkBook } from '@e965/xlsx';
import { checkLimit } from '@subcover/model/internal';
import { InputError, LimitError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { slices } from '../text/bytes.js';
import { decode } from '../text/decode.js';
import type { OpenFile } from '../text/open.js';
import { readXml } from '../xml/read-xml.js';
import { zipEntries } from '../zip/read.js';
import { zip } from '../zip/write.js';
import { override, SCHEMAS } from './package.js';

const STEP_BYTES = 1 << 14;
/** Links, and formulas that span a range, make the parser work for every cell that they span. */
const LINKS = /<(?:\w+:)?hyperlink\s[^<>]*>/g;
const RANGED_FORMULA = /<((?:\w+:)?f)\s[^<>]*?(\/?)>/g;

const CONTENT_TYPES = '[Content_Types].xml';
const HOLDS_CELLS = /(?:workbook|sheet|strings|styles)[^/]*\.xml$/i;

/** The parser trusts what it is given, so it gets a copy that has been measured and is sound XML. */
export function parseWorkbook(file: OpenFile): WorkBook {
  try {
    const book = read(zip(soundParts(file), 'stored'), {
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
    });
    // The parser leaves out a sheet that it fails on.
    if (book.SheetNames.every((name) => Object.hasOwn(book.Sheets, name))) return book;
    throw new Error('a sheet is missing');
  } catch (cause) {
    if (cause instanceof LimitError) throw cause;
    const problem = 'this is not an XLSX workbook, or it is damaged or cut short.';
    throw new InputError(file.name, `${problem} Save it again as XLSX or CSV.`, { cause });
  }
}

function soundParts(file: OpenFile): Map<string, string> {
  const entries = [...zipEntries(file.bytes)];
  let stated = 0;
  for (const { size, packedSize } of entries)
    checkLimit(file.name, 'workbookBytes', (stated += Math.max(size, packedSize)));
  if (!entries.some(({ name }) => /workbook[^/\\]*\.xml$/i.test(name)))
    throw new Error('no workbook is in the archive');
  const parts = new Map<string, string>();
  for (const entry of entries.filter(({ name }) => /\.(?:xml|rels)$/i.test(name))) {
    const part = entry.name;
    try {
      parts.set(part, tamed(file, entry.unpack()));
    } catch (error) {
      // As in a spreadsheet, a damaged drawing or list of parts does not cost the cells.
      if (!(error instanceof InputError) || HOLDS_CELLS.test(part)) throw error;
      parts.set(part, '<damaged/>');
      file.remarks.warn(
        file.name,
        `its part ${quote(part)} is damaged, and was not used. Check that the right sheet was read.`,
      );
    }
  }
  if (!parts.has(CONTENT_TYPES)) parts.set(CONTENT_TYPES, contentTypes([...parts.keys()]));
  return parts;
}

/** The least that scripts write has no list of its parts' types, which the parser needs. */
function contentTypes(parts: readonly string[]): string {
  const overrides = Object.entries({
    workbook: 'sheet.main',
    sharedStrings: 'sharedStrings',
    styles: 'styles',
  })
    .filter(([part]) => parts.includes(`xl/${part}.xml`))
    .map(([part, type]) => override(part, type));
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${overrides.join('')}</Types>`;
}

function tamed({ name, remarks }: OpenFile, bytes: Uint8Array): string {
  const decoding = { name, remarks, start: bytes.subarray(0, 256), label: 'utf-8' };
  const pieces = [...decode(slices(name, [bytes], STEP_BYTES), decoding)];
  if (bytes.length > 0) readXml(name, pieces, {});
  return pieces
    .join('')
    .replace(LINKS, '')
    .replace(RANGED_FORMULA, (_, tag: string, closed: string) =>
      closed ? `<${tag}>…</${tag}>` : `<${tag}>`,
    );
}
