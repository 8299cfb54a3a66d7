import type { VNode } from 'preact';
import type { Frame } from '../playback/frames.js';
import { MapFrame, NextMarks, onMap } from '../playback/map-frame.js';
import type { Recording } from '../playback/record.js';
import { KeyList, Mark } from '../ui/marks.js';
import { spreadAt, type Heard } from './spread.js';
import { nameOf, WIDTH, type Town } from './town.js';

const KEY = {
  unaware: 'Has not heard',
  seed: 'Seed',
  failed: 'Seed who had heard already',
  listed: 'Next on the list',
};

interface Props {
  readonly town: Town;
  readonly recording: Recording;
  readonly frame: Frame;
}

/** Those who have heard, each in the colour of the round in which they did. */
export function TownPicture({ town, recording, frame }: Props): VNode {
  const { people, ties } = town;
  const heard = spreadAt(town, recording, frame);
  const at = (person: number): ReturnType<typeof onMap> => onMap(people[person]);
  const look = ({ round, steps }: Heard): { class: string; style: Record<string, number> } => ({
    class: `spread round-${round}`,
    style: { '--steps': steps },
  });
  const counts = Array.from(
    { length: frame.number },
    (_, each) => [...heard.values()].filter(({ round }) => round === each + 1).length,
  );

  return (
    <figure class="picture">
      <MapFrame
        width={WIDTH}
        label={`A town where ${heard.size} of ${people.length} people have heard`}
      >
        {ties.map(([a, b]) => {
          const [from, to] = [heard.get(a), heard.get(b)];
          const line = <path class="tie" d={`M${at(a).x} ${at(a).y}L${at(b).x} ${at(b).y}`} />;
          const isUsed = from && to && from.seed === to.seed && from.steps !== to.steps;
          return isUsed ? (
            <g key={`${a} ${b}`} {...look(from.steps > to.steps ? from : to)}>
              {line}
            </g>
          ) : (
            line
          );
        })}
        {people.map((_, person) => (
          <Mark key={person} kind="unaware" {...at(person)} />
        ))}
        {[...heard].map(([person, when]) => (
          <g key={person} {...look(when)}>
            <Mark
              kind={when.steps === 0 ? 'seed' : 'aware'}
              title={nameOf(person)}
              {...at(person)}
            />
          </g>
        ))}
        {frame.past.map(
          ({ item, gain }) =>
            gain === 0 && <Mark key={item} kind="failed" title={nameOf(item)} {...at(item)} />,
        )}
        <NextMarks frame={frame} at={at} idOf={nameOf} />
      </MapFrame>
      <ul class="key" aria-label="People who heard, by round">
        {counts.map((count, each) => (
          <li key={each} class={`round-${each + 1}`}>
            <span class="swatch" />
            Round {each + 1}: <b>{count}</b>
          </li>
        ))}
      </ul>
      <KeyList names={KEY} />
    </figure>
  );
}
