import type { CompareReport, PolicyName } from '@subcover/engine';
import type { VNode } from 'preact';
import { ComparisonView } from '../ui/comparison-view.js';
import { TaskStatus } from '../ui/task-status.js';
import type { Task } from '../work/use-task.js';

interface Props {
  readonly task: Task<CompareReport>;
  readonly policy: PolicyName;
  readonly rounds: number;
}

export function CostSection({ task, policy, rounds }: Props): VNode {
  return (
    <section class="part" aria-labelledby="costs" aria-busy={task.status === 'running'}>
      <header>
        <h2 id="costs">Cost against rounds</h2>
        <TaskStatus task={task} />
      </header>
      <div class={task.isStale ? 'stale' : ''}>
        {task.value && <ComparisonView report={task.value} policy={policy} rounds={rounds} />}
      </div>
    </section>
  );
}
