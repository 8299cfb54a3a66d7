import { InputError } from '@subcover/types';
import { quoteSome } from '@subcover/types/internal';
import { filesOf, glance, type FolderFile } from '../../folder-files.js';
import type { TextOptions } from '../../reading.js';
import type { FolderSource } from '../../source.js';
import type { OpenFile } from '../../text/open.js';
import { xmlStart } from '../../xml/start.js';

const XML_ENDING = /\.xml(?:\.gz)?$/i;

export function isJunit(file: OpenFile): boolean {
  return /^testsuites?$/.test(xmlStart(file)?.root ?? '');
}

/** The folder's JUnit reports. Runners leave text and summaries beside them, which need no remark. */
export async function junitFiles(
  { name, remarks }: OpenFile,
  folder: FolderSource,
  options: TextOptions,
): Promise<FolderFile[]> {
  const reports: FolderFile[] = [];
  const damaged: string[] = [];
  for (const file of filesOf(folder, options)) {
    const root = await glance(file, (opened) => isJunit(opened) || xmlStart(opened), XML_ENDING);
    if (root === true) reports.push(file);
    else if (root === undefined && XML_ENDING.test(file.path)) damaged.push(file.path);
  }
  if (reports.length === 0)
    throw new InputError(name, 'this folder holds no JUnit XML. Name one that does, or a file.');
  if (damaged.length > 0)
    remarks.warn(name, `skipped what is empty or no XML: ${quoteSome(damaged)}.`);
  if (folder.brokenLinks?.length)
    remarks.warn(name, `skipped links that lead nowhere: ${quoteSome(folder.brokenLinks)}.`);
  return reports;
}
