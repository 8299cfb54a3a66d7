import type { Family } from '@subcover/model';
import type { CascadeOptions } from '../options.js';

export type { CascadeOptions };

export const cascadeFamily: Family<CascadeOptions> = {
  name: 'cascade',
  summary: 'Each node that becomes active gets one try at each neighbour, hop after hop',
  format: 'edges',
  options: [
    {
      name: 'edgeChances',
      label: 'Edge chances',
      help: "An edge's chance is one over the number of edges into its head",
      topic: 'Graphs',
      takes: ['in-degree'],
    },
  ],
  model: async (read, reading) => (await import('../as-cascade.js')).asCascade(read, reading),
  instance: async (model) => (await import('../instance.js')).cascadeInstance(model),
  // The items' own pairs hold the whole graph.
  stored: () => ({}),
};
