import { weatherCsv, weatherExample } from '@subcover/examples';
import type { VNode } from 'preact';
import { Stage } from '../playback/stage.js';
import { changeAddress, fromAddress } from '../shell/address.js';
import { ViewLink } from '../shell/view-link.js';
import { Bars } from '../ui/bars.js';
import { Segments } from '../ui/controls.js';
import { download } from '../ui/download.js';
import { Icon } from '../ui/icon.js';
import { useTask, type Task } from '../work/use-task.js';
import { dollars, ForecastSection, outcomeOf } from './forecast-section.js';
import { LogPlayer } from './log-player.js';
import opening from './log-opening.ts?computed';
import { FIELDS, ROUNDS, SKIES, TARGET, type Settings } from './settings.js';
import type { Forecasts } from './tasks.js';

const knownRuns = new Map(opening.runs);
const knownForecasts = new Map(opening.forecasts);

export function LogPage(): VNode {
  const settings = fromAddress(FIELDS);
  const { allowed, weather } = settings;
  const change = (changes: Partial<Settings>): void => changeAddress(FIELDS, changes);
  const run = useTask(
    JSON.stringify(settings),
    (tasks, listen) => tasks.playLog(settings, listen),
    knownRuns,
  );
  const forecasts = useTask(
    String(allowed),
    (tasks, listen) => tasks.checkForecasts(allowed, listen),
    knownForecasts,
  );

  return (
    <>
      <Introduction forecasts={forecasts} />
      <Stage
        label="One new run, planned from a made-up log"
        task={run}
        controls={
          <>
            <Segments
              label="Rounds"
              options={ROUNDS}
              value={allowed}
              onChange={(each) => change({ allowed: each })}
            />
            <Segments
              label="The new run’s weather"
              options={SKIES}
              nameOf={(name) => `${name[0].toUpperCase()}${name.slice(1)}`}
              value={weather}
              onChange={(each) => change({ weather: each, run: 0 })}
            />
            <button
              class="trailing"
              onClick={() => download('weather-log.csv', weatherCsv(weatherExample()))}
            >
              <Icon name="download" />
              Download the log
            </button>
          </>
        }
      >
        {(played) => (
          <LogPlayer
            run={played}
            luck={{ number: settings.run, next: () => change({ run: settings.run + 1 }) }}
          />
        )}
      </Stage>
      <ForecastSection task={forecasts} />
      <nav class="onward" aria-label="Where next">
        <ViewLink view="data" class="card">
          <b>Plan from your own log</b>A table with the columns run, item and element is all it
          takes. To try this log there, set “Between elements in a cell” to “;”.
        </ViewLink>
      </nav>
    </>
  );
}

function Introduction({
  forecasts: { value, isStale },
}: {
  readonly forecasts: Task<Forecasts>;
}): VNode {
  const plans =
    value && Object.entries({ Together: value.together, Independent: value.independent });
  return (
    <section class="introduction">
      <div>
        <h1>A plan that learns from your log</h1>
        <p class="lede">
          Cameras, microphones and radars must watch {TARGET} places. Fog blinds the cameras, wind
          deafens the microphones, and a storm does both. The plan knows none of that: it has only a{' '}
          <em>log</em> of what worked in past runs. After each round it leans on the runs most like
          this one.
        </p>
      </div>
      <figure class={isStale ? 'glance wordy stale' : 'glance wordy'}>
        <figcaption>Average cost on new runs, by how the log is taken</figcaption>
        {plans && (
          <Bars
            bars={plans.map(([label, result], at) => {
              const { mean } = outcomeOf(result);
              return { label, value: mean, text: dollars(mean), isReference: at > 0 };
            })}
          />
        )}
      </figure>
    </section>
  );
}
