import { cascadeFamily, type CascadeOptions } from '@subcover/cascade/family';
import type { Family, ProbabilityOptions } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { amountsFamily } from './amounts/family.js';
import type { AmountsOptions } from './amounts/options.js';
import { coverageFamily } from './coverage/family.js';
import { facilityFamily, type FacilityOptions } from './facility-location/family.js';
import { featureFamily, type FeatureOptions } from './feature-based/family.js';
import { groupsFamily } from './groups/family.js';
import type { GroupOptions } from './groups/options.js';
import { logDetFamily, type LogDetOptions } from './log-det/family.js';

/** A new family adds its entry here, and its options below. */
export const FAMILIES: readonly Family<FamilyOptions>[] = [
  coverageFamily,
  amountsFamily,
  facilityFamily,
  featureFamily,
  logDetFamily,
  groupsFamily,
  cascadeFamily,
];

export interface FamilyOptions
  extends
    ProbabilityOptions,
    AmountsOptions,
    FacilityOptions,
    FeatureOptions,
    LogDetOptions,
    GroupOptions,
    CascadeOptions {
  /** What the elements are worth: the name of a family. Default `coverage`, unless the file implies another. */
  readonly family?: string;
}

export function familyNamed(name: string = coverageFamily.name): Family<FamilyOptions> {
  const family = FAMILIES.find((each) => each.name === name);
  if (family !== undefined) return family;
  const known = FAMILIES.map((each) => each.name).join(', ');
  throw new InputError('--family', `${quote(String(name))} is not known. Give one of ${known}.`);
}
