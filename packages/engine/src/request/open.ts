import { problemOf } from '@subcover/core';
import type { CoverageModel } from '@subcover/model';
import { modelTable, parseTarget } from '@subcover/model/internal';
import type { Instance } from '@subcover/types';
import { demandsWithout } from '../model/sure-item.js';
import { DEFAULTS, type PolicyOptions } from '../options.js';
import { makersOf, type PolicyChoice } from '../policies/list.js';
import { checkSchedule, limitsOf, logToSchedule } from '../policies/schedule/request.js';
import type { Remarks } from '../remarks.js';
import { remarkOnVerdicts } from './verdicts.js';
import { checkRunOptions, checkSource } from './check.js';
import { withTarget } from './goal.js';
import { checkLimits } from './limits.js';
import { namedItems, type ItemIds } from './named-items.js';
import type { Request, SharedModel } from './request.js';
import { checkRetries } from './retries.js';
import { instanceOfModel, isModel, setupOf, type Setup, type Source } from './setup.js';

type RequestOptions<Outcome> = Omit<PolicyOptions<Outcome>, 'policy' | 'rounds'>;

/** The first two steps of every call: check the request, and build the instance. */
export async function openRequest<Outcome>(
  source: Source<Outcome>,
  options: RequestOptions<Outcome>,
  remarks: Remarks,
  choices: readonly PolicyChoice<Outcome>[] = [DEFAULTS.policy],
): Promise<Setup<Outcome>> {
  options.signal?.throwIfAborted();
  checkSource(source);
  const makers = makersOf(choices);
  const policies = makers.map(({ name, module }) => ({
    name,
    module,
    isOurs: choices.includes(name),
  }));
  const request = { ...requestOf(source, options, remarks), policies };
  // A model's outcomes are lists of element indexes, which is what `Outcome` then stands for.
  const given = isModel(source)
    ? ((await instanceOfModel(request.model as SharedModel, source.itemIds)) as Instance<Outcome>)
    : source;
  const opened = setupOf({ given, makers, request });
  checkSchedule(opened);
  checkRetries(opened);
  const setup = withTarget(opened, source, options.target, remarks);
  if (isModel(source)) remarkOnVerdicts(source, setup, remarks);
  checkLimits(setup, remarks);
  for (const doubt of given.worlds?.doubts?.(request.observed) ?? []) remarks.warn(doubt);
  return setup;
}

function requestOf<Outcome>(
  source: Source<Outcome>,
  options: RequestOptions<Outcome>,
  remarks: Remarks,
): Omit<Request<Outcome>, 'policies'> {
  checkRunOptions(options, remarks);
  const { observed = [], mode = DEFAULTS.mode, attempts } = options;
  if (options.confidence !== undefined && mode !== 'batch') {
    remarks.warn('--confidence has no effect in sequence mode. Add --mode batch to use it.');
  }
  const own: Partial<Instance<Outcome>> = isModel(source) ? {} : source;
  const { required, forbidden } = namedItems(() => idsOf(source), options, remarks);
  const target = options.target ?? source.target;
  const stated = target === undefined ? undefined : parseTarget(target, '--target');
  const tried = new Set(observed.flat().map(({ item }) => item));
  const unused = new Set(forbidden.filter((item) => !tried.has(item)));
  return {
    ...(isModel(source)
      ? {
          model: sharedModel(
            options.limits ? { ...source, log: logToSchedule(source) } : source,
            unused,
          ),
        }
      : { module: options.module }),
    // A share, or the reachable target, waits for the instance: `withTarget` settles those.
    goal: {
      target: stated?.isShare === false ? stated.amount : own.target,
      reachable: false,
      budget: options.budget ?? own.budget,
      listAll: options.listAll ?? own.listAll,
      maxItems: options.maxItems ?? own.maxItems,
      limits: limitsOf(own, options.limits),
      required: [...(own.required ?? []), ...required],
    },
    forbidden,
    attempts,
    observed,
    seed: String(options.seed ?? DEFAULTS.seed),
    mode,
    confidence: options.confidence ?? DEFAULTS.confidence,
    effort: options.effort ?? DEFAULTS.effort,
  };
}

function idsOf<Outcome>(source: Source<Outcome>): ItemIds {
  return isModel(source) ? source : { itemIds: [...problemOf(source).indexesById().keys()] };
}

function sharedModel(model: CoverageModel, forbidden: ReadonlySet<number>): SharedModel {
  const { costs, weights, branchStarts, branchProbabilities, attempts, log, family } = model;
  const { pairStarts, pairElements, pairProbabilities } = model;
  const pairs = { pairStarts, pairElements, pairProbabilities };
  const demands = demandsWithout(model, forbidden);
  const data = {
    costs,
    weights,
    demands,
    branchStarts,
    branchProbabilities,
    ...pairs,
    attempts,
    log,
    family,
  };
  if (log !== undefined || family !== undefined) return { data };
  return { data, table: modelTable(data) };
}
