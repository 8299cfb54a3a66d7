import { filesOf, glance } from '../../folder-files.js';
import type { TextOptions } from '../../reading.js';
import type { FolderSource } from '../../source.js';
import { EMPTY, reportKind } from '../coverage/report.js';
import { isJunit } from './folder.js';

/** JUnit reports beside coverage reports only give those tests' times. */
export async function holdsOnlyVerdicts(
  folder: FolderSource,
  options: TextOptions,
): Promise<boolean> {
  let hasJunit = false;
  for (const file of filesOf(folder, options)) {
    const kind = await glance(file, (opened) => (isJunit(opened) ? 'junit' : reportKind(opened)));
    if (kind === 'junit') hasJunit = true;
    else if (kind !== undefined && kind !== EMPTY) return false;
  }
  return hasJunit;
}
