import type { Mode } from '@subcover/types';

export const MODES: readonly Mode[] = ['sequence', 'batch'];
export const MODE_NAMES: Record<Mode, string> = { sequence: 'Sequence', batch: 'Batch' };
