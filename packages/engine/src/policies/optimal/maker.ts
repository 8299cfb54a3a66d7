import { optimalPolicy, type Optimum } from '@subcover/analysis';
import type { PolicyMaker } from '../maker.js';

export const optimal: PolicyMaker = {
  name: 'optimal',
  roundsFor: () => null,
  create: (instance, { history }) => optimalPolicy(instance, { history }),
  exactCost(policy) {
    const { cost, successProbability, distribution, value } = policy as Optimum<unknown>;
    return { cost, successProbability, distribution, value };
  },
};
