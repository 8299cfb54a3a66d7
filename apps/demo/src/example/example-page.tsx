import type { VNode } from 'preact';
import { changeAddress, fromAddress } from '../shell/address.js';
import { ViewLink } from '../shell/view-link.js';
import openings from '../showcase/openings.ts?computed';
import { knownFrom, Showcase } from '../showcase/showcase.js';
import { ExampleControls } from './example-controls.js';
import { Glossary } from './glossary.js';
import { SensorPlayer } from './sensor-player.js';
import { FIELDS, type Settings } from './settings.js';

const known = knownFrom(openings.example);

export function ExamplePage(): VNode {
  const asked = fromAddress(FIELDS);
  // Greedy tries one sensor at a time, so it has no batches.
  const settings: Settings = asked.policy === 'greedy' ? { ...asked, mode: 'sequence' } : asked;
  return (
    <>
      <Showcase
        settings={settings}
        known={known}
        tasksOf={(tasks) => ({ play: tasks.playExample, compare: tasks.compareExample })}
        aim="watching the map below"
        controls={
          <ExampleControls
            settings={settings}
            onChange={(changes) => changeAddress(FIELDS, changes)}
          />
        }
        player={(map, recording, luck) => (
          <SensorPlayer map={map} recording={recording} luck={luck} />
        )}
        notes={<Glossary />}
      >
        <h1>What is one more round worth?</h1>
        <p class="lede">
          You need sensors to watch a map. Each one costs money, and some turn out to be duds. Stick
          to one list and you pay for sensors that add nothing. Stop, look at the gaps and make a
          new list, and you pay less. But every such <em>round</em> takes time, so subcover gets the
          most from a few.
        </p>
      </Showcase>
      <nav class="onward" aria-label="Where next">
        <ViewLink view="data" class="card">
          <b>Plan from your own file</b>
          Sensors, flaky tests, people who may spread the word: anything that costs something to try
          and may not work.
        </ViewLink>
        <ViewLink view="cascade" class="card">
          <b>Spread the word</b>A message that passes from friend to friend, and whom to tell first.
        </ViewLink>
        <ViewLink view="amounts" class="card">
          <b>Add up amounts</b>Parcels of land that must bring enough of every habitat between them.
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
