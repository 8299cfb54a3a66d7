import type { VNode } from 'preact';
import type { Frame } from '../playback/frames.js';
import { MapFrame, NextMarks, onMap } from '../playback/map-frame.js';
import { KeyList, Mark } from '../ui/marks.js';
import { HABITATS, MOST_HECTARES, RADIUS, WIDTH, type Land, type Parcel } from './land.js';

const KEY = { worked: 'Restored', failed: 'Planting died', listed: 'Next on the list' };

/** The parcels in the colour of their main habitat, and how far each habitat is from its demand. */
export function LandPicture({
  land,
  frame,
}: {
  readonly land: Land;
  readonly frame: Frame;
}): VNode {
  const { parcels, demands } = land;
  const restored = frame.past
    .filter(({ covered }) => covered.length > 0)
    .map(({ item }) => parcels[item]);
  const at = (item: number): ReturnType<typeof onMap> => onMap(parcels[item]);
  return (
    <figure class="picture">
      <MapFrame
        width={WIDTH}
        label={`A valley where ${restored.length} of ${parcels.length} parcels are restored`}
      >
        {[...parcels.filter((parcel) => !restored.includes(parcel)), ...restored].map((parcel) => (
          <Hexagon key={parcel.id} parcel={parcel} isRestored={restored.includes(parcel)} />
        ))}
        {frame.past.map(({ item, covered }) => (
          <Mark
            key={item}
            kind={covered.length > 0 ? 'worked' : 'failed'}
            title={parcels[item].id}
            {...at(item)}
          />
        ))}
        <NextMarks frame={frame} at={at} idOf={(item) => parcels[item].id} />
      </MapFrame>
      <dl class="habitats">
        {HABITATS.map(({ name }, habitat) => {
          const sum = restored.reduce((total, { hectares }) => total + hectares[habitat], 0);
          return (
            <div key={name} class={name}>
              <dt>{name}</dt>
              <dd>
                <b>{sum}</b> of {demands[habitat]} ha
              </dd>
              <dd class="track">
                <span style={{ '--share': Math.min(1, sum / demands[habitat]) }} />
              </dd>
            </div>
          );
        })}
      </dl>
      <KeyList names={KEY} />
    </figure>
  );
}

function Hexagon({
  parcel,
  isRestored,
}: {
  readonly parcel: Parcel;
  readonly isRestored: boolean;
}): VNode {
  const { id, x, y, cost, hectares } = parcel;
  const most = Math.max(...hectares);
  const corners = Array.from({ length: 6 }, (_, corner) => {
    const angle = (Math.PI / 3) * corner;
    return onMap({ x: x + RADIUS * Math.sin(angle), y: y + RADIUS * Math.cos(angle) });
  });
  return (
    <polygon
      class={`parcel ${HABITATS[hectares.indexOf(most)].name}${isRestored ? ' restored' : ''}`}
      style={{ '--share': most / MOST_HECTARES }}
      points={corners.map((corner) => `${corner.x},${corner.y}`).join(' ')}
    >
      <title>{`${id}, $${cost}: ${holdings(parcel)}`}</title>
    </polygon>
  );
}

export function holdings({ hectares }: Parcel): string {
  const held = HABITATS.flatMap(({ name }, at) =>
    hectares[at] > 0 ? `${hectares[at]} ha of ${name}` : [],
  );
  return new Intl.ListFormat('en-GB').format(held);
}
