import { InputError } from '@subcover/types';
import type { Reader } from '../reader.js';
import { SETTINGS_NAME, USUAL_NAMES } from './names.js';

export const marxanReader: Reader = {
  name: 'marxan',
  label: 'Marxan folder',
  options: [],
  readsFolders: true,
  detect({ folder, head }) {
    if (folder === undefined) return /^PUVSPRNAME\s/m.test(head);
    const has = (pattern: RegExp): boolean => folder.files.some(({ name }) => pattern.test(name));
    return has(SETTINGS_NAME) || Object.values(USUAL_NAMES).filter(has).length >= 2;
  },
  async read(source, options) {
    if (source.folder)
      return (await import('./read.js')).readMarxan(source, source.folder, options);
    const fix = 'Give the folder that holds input.dat, or the one with pu.dat and spec.dat.';
    throw new InputError(source.name, `a Marxan problem is several files. ${fix}`);
  },
};
