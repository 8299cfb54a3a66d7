import type { Reader } from '../reader.js';

export const junitReader: Reader = {
  name: 'junit',
  label: 'JUnit reports of past builds',
  options: [],
  readsFolders: true,
  detect: async ({ folder }, options) =>
    folder !== undefined && (await import('./detect.js')).holdsOnlyVerdicts(folder, options),
  read: async (source, options) => (await import('./builds.js')).readBuilds(source, options),
};
