import type { Family } from '@subcover/model';
import type { AmountsOptions } from './options.js';
import { reportedAmount } from './reported.js';
import { storedAmounts } from './stored.js';

export const amountsFamily: Family<AmountsOptions> = {
  name: 'amounts',
  summary: 'Items bring amounts, which add up to a demand for each element',
  options: [
    {
      name: 'demandShare',
      label: 'Share of each element needed',
      help: 'an element with no demand needs this share of all that there is of it',
      topic: 'Amounts',
      takes: 'probability',
    },
    {
      name: 'lowerDemands',
      label: 'Lower demands that cannot be met',
      help: 'a demand that all the items cannot meet is lowered to what they can',
      topic: 'Amounts',
      takes: 'switch',
    },
  ],
  model: async (read, reading) => (await import('./model.js')).amountsModel(read, reading),
  instance: async (model) => (await import('./instance.js')).amountsInstance(model),
  reported: reportedAmount,
  stored: storedAmounts,
};
