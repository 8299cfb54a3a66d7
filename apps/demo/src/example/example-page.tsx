import type { VNode } from 'preact';
import { Stage } from '../playback/stage.js';
import { changeAddress, fromAddress } from '../shell/address.js';
import { ViewLink } from '../shell/view-link.js';
import { useTask } from '../work/use-task.js';
import { CostSection } from './cost-section.js';
import { ExampleControls } from './example-controls.js';
import { Glossary } from './glossary.js';
import { Introduction } from './introduction.js';
import opening from './opening.ts?computed';
import { SensorPlayer } from './sensor-player.js';
import { FIELDS, firstRecorded, RECORDED, sceneOf, type Settings } from './settings.js';

const knownRuns = new Map(opening.runs);
const knownComparisons = new Map(opening.comparisons);

export function ExamplePage(): VNode {
  const asked = fromAddress(FIELDS);
  // Greedy tries one sensor at a time, so it has no batches.
  const settings: Settings = asked.policy === 'greedy' ? { ...asked, mode: 'sequence' } : asked;
  const recorded = firstRecorded(settings);
  const scene = sceneOf(settings);
  const change = (changes: Partial<Settings>): void => changeAddress(FIELDS, changes);
  const run = useTask(
    JSON.stringify(recorded),
    (tasks, listen) => tasks.playExample(recorded, listen),
    knownRuns,
  );
  const comparison = useTask(
    JSON.stringify(scene),
    (tasks, listen) => tasks.compareExample(scene, listen),
    knownComparisons,
  );

  return (
    <>
      <Introduction settings={settings} comparison={comparison} />
      <Stage
        label="One run on a made-up map"
        task={run}
        controls={<ExampleControls settings={settings} onChange={change} />}
      >
        {({ map, recordings }) => (
          <SensorPlayer
            map={map}
            recording={recordings[settings.trial % RECORDED]}
            luck={{ number: settings.trial, next: () => change({ trial: settings.trial + 1 }) }}
          />
        )}
      </Stage>
      <Glossary />
      <CostSection task={comparison} policy={settings.policy} rounds={settings.rounds} />
      <nav class="onward" aria-label="Where next">
        <ViewLink view="data" class="card">
          <b>Plan from your own file</b>
          Sensors, flaky tests, people who may spread the word: anything that costs something to try
          and may not work.
        </ViewLink>
        <ViewLink view="log" class="card">
          <b>Learn from a log</b>
          Sensors that fail together, and a plan that tells today’s weather from what it has seen.
        </ViewLink>
        <ViewLink view="edifice" class="card">
          <b>See the worst case</b>A puzzle built so that having one round too few is dear, however
          clever the plan.
        </ViewLink>
      </nav>
    </>
  );
}
