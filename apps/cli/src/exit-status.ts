export const EXIT = { answer: 0, bug: 1, badInput: 2, noWayOn: 3, failure: 4 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];
