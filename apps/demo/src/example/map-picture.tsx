import type { Point } from '@subcover/examples';
import type { VNode } from 'preact';
import type { Frame } from '../playback/frames.js';
import { KeyList, Mark } from '../ui/marks.js';
import type { SensorMap } from './tasks.js';

/** The map's height and the margin around it, in the picture's units. */
const SCALE = 460;
const MARGIN = 14;
/** How many of the sensors next on a sequence are numbered. */
const NUMBERED = 8;
/** About how much of the map's height a sensor's name needs around it. */
const NAME_ROOM = 0.25;

interface Props {
  readonly map: SensorMap;
  readonly frame: Frame;
  /** Whether each sensor that was tried has its id beside it. */
  readonly isNamed?: boolean;
}

export function MapPicture({ map, frame, isNamed }: Props): VNode {
  const { round, tried, past, latest, endsRound } = frame;
  const watched = new Set(past.flatMap(({ covered }) => covered));
  const bought = new Set(past.map(({ item }) => item));
  const next = endsRound
    ? []
    : round.list.slice(tried, round.stopAt === null ? undefined : tried + NUMBERED);
  const at = ({ x, y }: Point): Point => ({ x: MARGIN + SCALE * x, y: MARGIN + SCALE * y });
  const isCrowdedBelow = ({ x, y }: Point): boolean =>
    past
      .map(({ item }) => map.sensors[item])
      .some((other) => other.y > y && Math.hypot(other.x - x, other.y - y) < NAME_ROOM);
  const label = `A map where ${watched.size} of ${map.places.length} places are watched, after trying ${past.length} sensors`;

  return (
    <svg
      class="map"
      viewBox={`0 0 ${SCALE * map.width + 2 * MARGIN} ${SCALE + 2 * MARGIN}`}
      role="img"
      aria-label={label}
    >
      {past.map((each) => {
        const { x, y } = at(map.sensors[each.item]);
        const classes = [
          'range',
          each.covered.length > 0 ? 'working' : 'dud',
          latest.includes(each) ? 'latest' : '',
        ];
        return (
          <circle
            key={each.item}
            class={classes.join(' ')}
            cx={x}
            cy={y}
            r={SCALE * map.sensors[each.item].radius}
          />
        );
      })}
      {map.sensors.map(
        (site, item) => !bought.has(item) && <Mark key={item} kind="site" {...at(site)} />,
      )}
      {map.places.map((place, index) => (
        <Mark key={index} kind={watched.has(index) ? 'covered' : 'open'} {...at(place)} />
      ))}
      {past.map(({ item, covered }) => (
        <Mark
          key={item}
          kind={covered.length > 0 ? 'worked' : 'failed'}
          title={map.ids[item]}
          {...at(map.sensors[item])}
        />
      ))}
      {isNamed &&
        past.map(({ item }) => (
          <text
            key={item}
            class={isCrowdedBelow(map.sensors[item]) ? 'name above' : 'name'}
            {...at(map.sensors[item])}
          >
            {map.ids[item]}
          </text>
        ))}
      {next.map((item, place) => (
        <Mark
          key={item}
          kind="listed"
          text={String(tried + place + 1)}
          title={map.ids[item]}
          {...at(map.sensors[item])}
        />
      ))}
    </svg>
  );
}

export function MapKey(): VNode {
  return (
    <KeyList
      names={{
        open: 'Unwatched place',
        covered: 'Watched',
        worked: 'Working sensor',
        failed: 'Dud',
        listed: 'Next on the list',
        site: 'Free site',
      }}
    />
  );
}
