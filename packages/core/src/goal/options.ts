/** The fields of an instance that state its goal. */
export const GOAL_OPTIONS = [
  'target',
  'budget',
  'maxItems',
  'reachable',
  'required',
  'listAll',
  'limits',
] as const;
