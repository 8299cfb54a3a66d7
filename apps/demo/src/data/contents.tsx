import { formatChance } from '@subcover/charts';
import type { VNode } from 'preact';
import { counted, exact } from '@subcover/types/internal';
import { figure } from '../ui/wording.js';
import { Asides } from '../ui/notices.js';
import type { Catalogue } from './catalogue.js';
import { IdList } from './id-list.js';
import { Id, someOf } from './id.js';
import type { Understood } from './reading-tasks.js';

const PREVIEWED = 3;

interface Props {
  readonly understood: Understood;
  readonly catalogue: Catalogue;
}

export function unsureCount({ contents: { items, kinds } }: Understood): number {
  return items - kinds.sure - kinds.empty;
}

/** What the file was found to hold. */
export function Contents({ understood, catalogue }: Props): VNode {
  const { contents, notes, model } = understood;
  const { items, elements, costs, maximum, uncoverable, undersupplied, fragile } = contents;
  const { flaky, needless, noun = 'element' } = contents;
  const unsure = unsureCount(understood);
  const remarks = [
    `${counted(items, 'item')} and ${counted(elements, noun)}.`,
    unsure > 0 ? `${counted(unsure, 'item')} may fail, in whole or in part.` : 'No item can fail.',
    costs.least === costs.most
      ? `Every item costs ${exact(costs.most)}.`
      : `Costs run from ${figure(costs.least)} to ${figure(costs.most)}.`,
    `The most that can be reached is ${figure(maximum)}.`,
  ];
  const weaknesses = Object.entries({
    'Nothing covers': uncoverable,
    'Too few items meet the demand of': undersupplied,
    'A single unsure item covers': fragile.map(({ element }) => element),
  }).flatMap(([lead, ids]) => (ids.length > 0 ? [`${lead} ${someOf(ids)}.`] : []));

  return (
    <div class="contents">
      <p>{remarks.join(' ')}</p>
      <table>
        <thead>
          <tr>
            <th scope="col">First items</th>
            <th scope="col">Cost</th>
            <th scope="col">May cover</th>
          </tr>
        </thead>
        <tbody>
          {model.itemIds.slice(0, PREVIEWED).map((id) => (
            <tr key={id}>
              <th scope="row">
                <Id id={id} />
              </th>
              <td>{catalogue.priceOf(id)}</td>
              <td>
                {someOf(
                  [...catalogue.chancesOf(id)].map(([element, chance]) =>
                    chance < 1 ? `${element} (${formatChance(chance)})` : element,
                  ),
                ) || 'nothing'}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Asides messages={[...weaknesses, ...notes]} />
      <IdList
        summary={counted(needless.length, 'replaceable item')}
        meaning="The other items surely cover whatever these may, so these could all be left out. A plan still lists one where that costs less."
        ids={needless}
        fileName="replaceable.txt"
      />
      <IdList
        summary={counted(flaky.length, `flaky ${noun}`)}
        meaning="Some items may cover these, but too few do so surely."
        ids={flaky}
        fileName="flaky.txt"
      />
    </div>
  );
}
