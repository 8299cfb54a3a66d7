import type { Distribution } from '@subcover/types';

/** Always the same outcome. */
export function sure<Outcome>(outcome: Outcome): Distribution<Outcome> {
  return {
    sample: () => outcome,
    support: (limit) => (limit >= 1 ? [{ outcome, probability: 1 }] : undefined),
  };
}
