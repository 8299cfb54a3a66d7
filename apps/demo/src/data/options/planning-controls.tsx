import type { CoverageModel } from '@subcover/model';
import type { OptionDescription } from '@subcover/types';
import type { VNode } from 'preact';
import { project } from '../project.js';
import { isForLogs, PLANNING } from './descriptions.js';
import { OptionFields } from './option-fields.js';

const MAIN = ['rounds', 'target', 'budget', 'limits', 'mode', 'confidence', 'policy', 'seed'];

interface Props {
  readonly model: CoverageModel;
  /** A cover has no rounds. */
  readonly isCover: boolean;
  readonly messages: readonly string[];
}

export function PlanningControls({ model, isCover, messages }: Props): VNode {
  const { mode, sureItem } = project.value.planning;
  const matters: Record<string, boolean | undefined> = {
    rounds: !isCover,
    mode: !isCover,
    trials: !isCover,
    limits: model.log?.costs !== undefined,
    confidence: mode === 'batch',
    sureItemCost: sureItem === true,
    sureItemId: sureItem === true,
  };
  const isOffered = (option: OptionDescription): boolean =>
    matters[option.name] ?? (model.log !== undefined || !isForLogs(option));
  return (
    <OptionFields
      part="planning"
      fold="Required items, the sure item and more"
      all={PLANNING}
      isOffered={isOffered}
      isMain={({ name }) => MAIN.includes(name)}
      messages={messages}
      offers={{
        found: { target: String(model.target ?? 'the most'), budget: 'no limit' },
        ids: model.itemIds,
      }}
    />
  );
}
