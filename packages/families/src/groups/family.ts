import type { Family } from '@subcover/model';
import { GROUP_OPTIONS, type GroupOptions } from './options.js';
import { storedGroups } from './stored.js';

export const groupsFamily: Family<GroupOptions> = {
  name: 'groups',
  summary: 'Each group of elements is worth the share of its own target that is covered',
  options: GROUP_OPTIONS,
  model: async (read, reading) => (await import('./model.js')).groupsModel(read, reading),
  instance: async (model) => (await import('./instance.js')).groupsInstance(model),
  stored: storedGroups,
};
