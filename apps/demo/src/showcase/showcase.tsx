import type { CompareReport } from '@subcover/engine';
import type { Remote } from 'comlink';
import type { ComponentChildren, VNode } from 'preact';
import type { Recording } from '../playback/record.js';
import { Stage } from '../playback/stage.js';
import type { Luck } from '../playback/transport.js';
import { changeAddress } from '../shell/address.js';
import { ComparisonView } from '../ui/comparison-view.js';
import { Segments } from '../ui/controls.js';
import { Part } from '../ui/part.js';
import { MODE_NAMES, MODES } from '../ui/wording.js';
import { useTask } from '../work/use-task.js';
import type { Tasks } from '../work/worker.js';
import { Glance } from './glance.js';
import {
  COMMON_FIELDS,
  firstRecorded,
  RECORDED,
  ROUNDS,
  sceneKey,
  type Common,
} from './settings.js';
import type { Opening } from './openings.js';
import type { Played, ShowcaseTasks } from './tasks.js';

/** Results so far, which outlast a visit to another view. */
export interface Known<Layout> {
  readonly runs: Map<string, Played<Layout>>;
  readonly comparisons: Map<string, CompareReport>;
}

export function knownFrom<Layout>({ runs, comparisons }: Opening<Layout>): Known<Layout> {
  return { runs: new Map(runs), comparisons: new Map(comparisons) };
}

interface Props<Settings, Layout> {
  readonly settings: Settings;
  readonly known: Known<Layout>;
  tasksOf(tasks: Remote<Tasks>): ShowcaseTasks<Settings, Layout>;
  /** The heading and the lede. */
  readonly children: ComponentChildren;
  /** What the money buys, such as "watching the map below". */
  readonly aim: string;
  /** Those besides the rounds and the mode. */
  readonly controls: ComponentChildren;
  player(layout: Layout, recording: Recording, luck: Luck): VNode;
  readonly notes?: ComponentChildren;
}

/** A made-up problem: what rounds save on it, one run to step through, and the costs in full. */
export function Showcase<Settings extends Common, Layout>(props: Props<Settings, Layout>): VNode {
  const { settings, known, tasksOf, aim, player } = props;
  const { rounds, mode, trial, policy = 'tuned' } = settings;
  const recorded = firstRecorded(settings);
  const change = (changes: Partial<Common>): void => changeAddress(COMMON_FIELDS, changes);
  const run = useTask(
    JSON.stringify(recorded),
    (tasks, listen) => tasksOf(tasks).play(recorded, listen),
    known.runs,
  );
  const comparison = useTask(
    sceneKey(settings),
    (tasks, listen) => tasksOf(tasks).compare(settings, listen),
    known.comparisons,
  );
  const luck = { number: trial, next: () => change({ trial: trial + 1 }) };
  const controls = (
    <>
      <Segments
        label="Rounds"
        options={ROUNDS}
        value={rounds}
        disabled={policy === 'greedy'}
        onChange={(each) => change({ rounds: each })}
      />
      <Segments
        label="Mode"
        options={MODES}
        nameOf={(each) => MODE_NAMES[each]}
        value={mode}
        disabled={policy === 'greedy'}
        onChange={(each) => change({ mode: each })}
      />
      {props.controls}
    </>
  );

  return (
    <>
      <section class="introduction">
        <div>{props.children}</div>
        <Glance aim={aim} task={comparison} policy={policy} rounds={rounds} />
      </section>
      <Stage label="One run on made-up data" task={run} controls={controls}>
        {({ layout, recordings }) => player(layout, recordings[trial % RECORDED], luck)}
      </Stage>
      {props.notes}
      <Part title="Cost against rounds" task={comparison}>
        {(report) => <ComparisonView report={report} policy={policy} rounds={rounds} />}
      </Part>
    </>
  );
}
