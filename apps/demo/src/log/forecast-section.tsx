import { formatChance, type Interval } from '@subcover/charts';
import type { ComparedPolicy } from '@subcover/engine';
import type { VNode } from 'preact';
import { Bars } from '../ui/bars.js';
import { Part } from '../ui/part.js';
import { exact } from '@subcover/types/internal';
import type { Task } from '../work/use-task.js';
import type { Forecasts } from './tasks.js';

export function dollars(amount: number): string {
  return `$${amount.toFixed(1)}`;
}

export function outcomeOf({ tested, cost }: ComparedPolicy): Interval {
  return tested?.cost ?? cost;
}

export function ForecastSection({ task }: { readonly task: Task<Forecasts> }): VNode {
  return (
    <Part title="Forecast against outcome" task={task}>
      {(forecasts) => <Checked {...forecasts} />}
    </Part>
  );
}

function Checked({ logged, together, independent }: Forecasts): VNode {
  const most = Math.max(
    ...[together, independent].flatMap((each) => [each.cost.mean, outcomeOf(each).mean]),
  );
  const [said, cost] = [independent.cost, outcomeOf(independent)].map(({ mean }) => dollars(mean));
  return (
    <>
      <p class="verdict">
        Taken as independent, the sensors promise {said} and cost {cost}. With the runs taken
        together, the forecast is {dollars(together.cost.mean)} and the cost is{' '}
        {dollars(outcomeOf(together).mean)}.
        <small>
          Both plans were made from the same {logged} runs, and then followed on{' '}
          {exact(together.tested?.runs ?? 0)} new ones.
        </small>
      </p>
      <div class="charts even">
        <Card
          heading="Runs taken together"
          caption="The forecast comes from held-out runs: each was followed by a plan that was made without it."
          result={together}
          most={most}
        />
        <Card
          heading="Sensors taken as independent"
          caption="Each sensor has its own chance from the log. The forecast does not expect every camera to fail at once."
          result={independent}
          most={most}
        />
      </div>
    </>
  );
}

interface CardProps {
  readonly heading: string;
  readonly caption: string;
  readonly result: ComparedPolicy;
  readonly most: number;
}

function Card({ heading, caption, result, most }: CardProps): VNode {
  const { cost, tested = result } = result;
  const range = ({ low, high }: Interval): string => `${dollars(low)} to ${dollars(high)}`;
  return (
    <figure class="card">
      <figcaption>
        <b>{heading}</b>
        {caption}
      </figcaption>
      <Bars
        most={most}
        bars={[
          { label: 'Forecast', value: cost.mean, text: dollars(cost.mean), isReference: true },
          { label: 'Outcome', value: tested.cost.mean, text: dollars(tested.cost.mean) },
        ]}
      />
      <p class="aside">
        The forecast{' '}
        {result.exact ? 'is exact for those chances' : `has a 95% interval of ${range(cost)}`}, and
        the outcome’s interval is {range(tested.cost)}. The cost that 19 runs in 20 stay under was
        forecast at ${exact(cost.p95)}, and came to ${exact(tested.cost.p95)}. The target was
        reached in {formatChance(tested.successProbability)} of the new runs.
      </p>
    </figure>
  );
}
