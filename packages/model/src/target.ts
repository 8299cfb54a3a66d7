import { InputError } from '@subcover/types';
import { checkModelShape } from './check-shape.js';
import type { CoverageData, Target } from './model.js';
import { quote } from '@subcover/types/internal';

const TARGET = /^\+?((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\s*(%?)$/i;

/** The most that the items could be worth: demand that too few of them could meet is left out. */
export function modelMaximum(model: CoverageData): number {
  checkModelShape('model', model);
  const { branchStarts, pairStarts, pairElements, weights, demands } = model;
  const coverers = new Int32Array(weights.length);
  const lastItem = new Int32Array(weights.length).fill(-1);
  for (let item = 0; item < model.costs.length; item++) {
    const end = pairStarts[branchStarts[item + 1]];
    for (let pair = pairStarts[branchStarts[item]]; pair < end; pair++) {
      const element = pairElements[pair];
      if (lastItem[element] !== item) coverers[element]++;
      lastItem[element] = item;
    }
  }
  return weights.reduce((sum, weight, at) => sum + weight * Math.min(demands[at], coverers[at]), 0);
}

/** The value to reach: this target, else the file's, else the maximum. It may be above that. */
export function resolveTarget(model: CoverageData, target?: Target): number {
  const { amount, isShare } = parseTarget(target ?? model.target ?? '100%', '--target');
  if (!isShare) return amount;
  const maximum = modelMaximum(model);
  return amount === 100 ? maximum : (amount * maximum) / 100;
}

/** Whether the target is all that trying everything would cover. */
export function isReachable(target: Target | undefined): boolean {
  return String(target).trim().toLowerCase() === 'reachable';
}

export function parseTarget(target: Target, place: string): { amount: number; isShare: boolean } {
  const text = String(target).trim();
  if (isReachable(text)) return { amount: 100, isShare: true };
  const match = TARGET.exec(text);
  const amount = Number(match?.[1]);
  if (match && Number.isFinite(amount)) return { amount, isShare: match[2] === '%' };
  throw new InputError(
    place,
    `${quote(String(target))} is not a target. Give a value such as 180, a share such as 90%, or reachable.`,
  );
}
