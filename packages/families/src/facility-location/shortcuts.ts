import type { Covered } from '@subcover/model';
import type { ItemList, Shortcuts, Tracker } from '@subcover/types';
import { rowChances } from '../rows/bounds.js';
import { facilityBounds } from './bounds.js';
import { FacilityDraft } from './draft.js';
import { offersOf, type Offers } from './offers.js';
import { facilityParts } from './parts.js';
import { startOf, type Start } from './start.js';
import { own, type Service } from './tracker.js';

/** Once a few rows are chosen, a gain reads about this share of a row, though few that are this short. */
const READ = { share: 0.25, least: 200 };

export function facilityShortcuts(service: Service, items: ItemList<Covered>): Shortcuts<Covered> {
  const { table, weights } = service;
  const chances = rowChances(items, weights.length);
  const length = table.byFacility.values.length / Math.max(1, weights.length);
  const rowsPerItem = Math.max(
    1,
    (chances?.byItem.columns.length ?? 0) / Math.max(1, items.length),
  );
  const steps = {
    gain: rowsPerItem * (10 + Math.max(READ.share * length, Math.min(READ.least, length))),
    clone: 50 + weights.length / 2,
  };
  if (chances === undefined) return { steps };
  const offers = offersOf(items, table);
  return {
    steps,
    ...facilityBounds(service, chances, offers?.areRows ?? false),
    ...(offers && { ...drafts(service, offers), parts: facilityParts(service, offers) }),
  };
}

function drafts({ table, weights }: Service, offers: Offers): Shortcuts<Covered> {
  let first: Start | undefined;
  const draft = (seen: Tracker<Covered>): FacilityDraft => {
    const startNow = (): Start => startOf(offers, weights, own(seen));
    const start = seen.value > 0 ? startNow() : (first ??= startNow());
    return new FacilityDraft(offers, weights, start, table.rest !== undefined);
  };
  const { starts, facilities, chances, areRows } = offers;
  const expectedGain = (seen: Tracker<Covered>, item: number): number => {
    let gain = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++)
      gain += chances[facilities[at]] * own(seen).gainOf(facilities[at]);
    return gain;
  };
  // Without the far pairs a forecast is on the low side, but scenarios of so many rows are out of reach.
  return { draft, forecast: draft, ...(areRows && { expectedGain }) };
}
