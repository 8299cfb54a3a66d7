import { WEATHERS } from '@subcover/examples';
import type { VNode } from 'preact';
import { percent, sharesOf } from './shares.js';
import type { LogRun } from './tasks.js';

interface Props {
  readonly run: LogRun;
  /** The rounds that are over. */
  readonly seen: number;
}

/** A bar for each past run, as high as it counts, sorted by the weather that it had. */
export function WeightsPicture({ run, seen }: Props): VNode {
  const { pastWeathers, beliefs } = run;
  const { weights } = beliefs[seen];
  const top = Math.max(...beliefs.flatMap((belief) => belief.weights));
  const shares = sharesOf(run, seen);
  const before = seen > 0 ? sharesOf(run, seen - 1) : undefined;
  return (
    <div>
      <p class="caption">
        <b>
          How much each of the {weights.length} past runs counts,{' '}
          {seen > 0 ? `after round ${seen}` : 'at the start'}.
        </b>{' '}
        The plan is never told their weather.
      </p>
      <dl class="weights">
        {WEATHERS.map(({ name }, group) => {
          const own = [...weights.keys()].filter((at) => pastWeathers[at] === name);
          return (
            <div key={name} style={{ flexGrow: own.length }}>
              <dt>{name}</dt>
              <dd>
                <b>{percent(shares[group])}</b>
                <small>{before && `was ${percent(before[group])}`}</small>
              </dd>
              <dd class="runs" aria-hidden="true">
                {own.map((at) => (
                  <span key={at} style={{ '--share': weights[at] / top }} />
                ))}
              </dd>
            </div>
          );
        })}
      </dl>
    </div>
  );
}
