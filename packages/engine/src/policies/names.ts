/** Our own policies. They are named apart from their code, so that `--help` need not load it. */
export const POLICIES = ['tuned', 'score', 'reduce', 'greedy', 'optimal', 'rate'] as const;

/** One of `POLICIES`, or in a report the name of a policy that was given as an object. */
export type PolicyName = (typeof POLICIES)[number] | (string & {});
