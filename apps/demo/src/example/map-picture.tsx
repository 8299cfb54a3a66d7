import type { Point } from '@subcover/examples';
import type { VNode } from 'preact';
import type { Frame } from '../playback/frames.js';
import { MapFrame, NextMarks, onMap, SCALE } from '../playback/map-frame.js';
import { KeyList, Mark } from '../ui/marks.js';
import type { SensorMap } from './tasks.js';

/** About how much of the map's height a sensor's name needs around it. */
const NAME_ROOM = 0.25;

interface Props {
  readonly map: SensorMap;
  readonly frame: Frame;
  /** Whether each sensor that was tried has its id beside it. */
  readonly isNamed?: boolean;
}

export function MapPicture({ map, frame, isNamed }: Props): VNode {
  const { past, latest } = frame;
  const watched = new Set(past.flatMap(({ covered }) => covered));
  const bought = new Set(past.map(({ item }) => item));
  const isCrowdedBelow = ({ x, y }: Point): boolean =>
    past
      .map(({ item }) => map.sensors[item])
      .some((other) => other.y > y && Math.hypot(other.x - x, other.y - y) < NAME_ROOM);
  const label = `A map where ${watched.size} of ${map.places.length} places are watched, after trying ${past.length} sensors`;

  return (
    <MapFrame width={map.width} label={label}>
      {past.map((each) => {
        const { x, y } = onMap(map.sensors[each.item]);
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
        (site, item) => !bought.has(item) && <Mark key={item} kind="site" {...onMap(site)} />,
      )}
      {map.places.map((place, index) => (
        <Mark key={index} kind={watched.has(index) ? 'covered' : 'open'} {...onMap(place)} />
      ))}
      {past.map(({ item, covered }) => (
        <Mark
          key={item}
          kind={covered.length > 0 ? 'worked' : 'failed'}
          title={map.ids[item]}
          {...onMap(map.sensors[item])}
        />
      ))}
      {isNamed &&
        past.map(({ item }) => (
          <text
            key={item}
            class={isCrowdedBelow(map.sensors[item]) ? 'name above' : 'name'}
            {...onMap(map.sensors[item])}
          >
            {map.ids[item]}
          </text>
        ))}
      <NextMarks
        frame={frame}
        at={(item) => onMap(map.sensors[item])}
        idOf={(item) => map.ids[item]}
      />
    </MapFrame>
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
