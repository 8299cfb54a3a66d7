export { cheapestCover, maximumCoverage, type Cover, type CoverOptions } from '@subcover/set-cover';
export { coverGroups, type GroupsOptions } from './cover-groups.js';
export type { Covers, ElementOf, IdOf, ItemDetails, Items, ItemsOptions, Lookup } from './items.js';
export { meetDemands, type DemandsOptions, type Supplier } from './meet-demands.js';
export { nextRound, type NextRound, type NextRoundOptions, type Results } from './next-round.js';
export { nextSeeds, type NextSeeds, type NextSeedsOptions } from './next-seeds.js';
export type { PlanningOptions } from './planning.js';
export {
  roundSavings,
  type RoundSaving,
  type Savings,
  type SavingsOptions,
} from './round-savings.js';
export {
  summarize,
  type Candidate,
  type CandidateId,
  type Candidates,
  type Point,
  type SummaryOptions,
} from './summarize.js';
