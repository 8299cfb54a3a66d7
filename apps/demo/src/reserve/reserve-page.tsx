import type { VNode } from 'preact';
import { Player } from '../playback/player.js';
import { storyOf } from '../playback/story.js';
import { changeAddress, fromAddress } from '../shell/address.js';
import openings from '../showcase/openings.ts?computed';
import { knownFrom, Showcase } from '../showcase/showcase.js';
import { TakeAway } from '../showcase/take-away.js';
import { PercentSlider } from '../ui/controls.js';
import { LandPicture } from './land-picture.js';
import { landCsv, landOf } from './land.js';
import { FIELDS, LEAST_SHARE, LEAST_SURVIVAL, MOST_SHARE } from './settings.js';
import { wordsFor } from './story.js';

const known = knownFrom(openings.reserve);

export function ReservePage(): VNode {
  const settings = fromAddress(FIELDS);
  return (
    <Showcase
      settings={settings}
      known={known}
      tasksOf={(tasks) => ({ play: tasks.playReserve, compare: tasks.compareReserve })}
      aim="restoring the valley below"
      controls={
        <>
          <PercentSlider
            label="Chance that a planting takes"
            least={LEAST_SURVIVAL}
            value={settings.survival}
            onChange={(survival) => changeAddress(FIELDS, { survival })}
          />
          <PercentSlider
            label="Share of each habitat"
            least={LEAST_SHARE}
            most={MOST_SHARE}
            value={settings.share}
            onChange={(share) => changeAddress(FIELDS, { share })}
          />
        </>
      }
      player={(land, recording, luck) => (
        <Player
          recording={recording}
          naming={{
            valueName: 'Hectares that count',
            currency: '$',
            idOf: (item) => land.parcels[item].id,
            costOf: (item) => land.parcels[item].cost,
          }}
          luck={luck}
          story={(frame) => storyOf(frame, recording, wordsFor(land))}
          picture={(frame) => <LandPicture land={land} frame={frame} />}
        />
      )}
      notes={
        <TakeAway name="valley.csv" text={() => landCsv(landOf(settings))}>
          It has a row for each parcel and habitat. Under “Your own data”, set “Family” to amounts,
          and then “Demand column” and “Chance that an item works”.
        </TakeAway>
      }
    >
      <h1>Enough of everything, and no more</h1>
      <p class="lede">
        A valley needs so many hectares of each of four habitats. Each parcel that you plant brings
        its <em>amounts</em>, unless the planting dies. One list must keep planting for all four
        until the unluckiest has enough. With another round you plant only what is still short.
      </p>
    </Showcase>
  );
}
