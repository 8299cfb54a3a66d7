// For subcover's own packages. Nothing here is promised to stay.
export { attemptsFault, withAttempts } from '../attempts.js';
export { coverAll, elementTableOf, LARGEST_DEMAND } from '../builder.js';
export { checkModelShape } from '../check-shape.js';
export { Column } from '../column.js';
export { guessAt, IdIndex, nearestId } from '../find-id.js';
export { checkLimit, checkStatedSize } from '../limits.js';
export { hasUnsurePairs, ROUNDING, RUNS_KINDS } from '../model.js';
export { isPossible, workingOutcome } from '../outcomes.js';
export { groupBy } from '../pack.js';
export { PackedIds } from '../packed-ids.js';
export { modelTable } from '../table.js';
export { isReachable, parseTarget } from '../target.js';
export { modelRuns, mostMeasured } from '../past-runs.js';
