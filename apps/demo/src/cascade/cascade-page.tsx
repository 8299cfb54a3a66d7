import type { VNode } from 'preact';
import { Player } from '../playback/player.js';
import { storyOf } from '../playback/story.js';
import { changeAddress, fromAddress } from '../shell/address.js';
import openings from '../showcase/openings.ts?computed';
import { knownFrom, Showcase } from '../showcase/showcase.js';
import { TakeAway } from '../showcase/take-away.js';
import { PercentSlider } from '../ui/controls.js';
import { FIELDS, LEAST_AUDIENCE, LEAST_PASSING, MOST_PASSING } from './settings.js';
import { WORDS } from './story.js';
import { TownPicture } from './town-picture.js';
import { FEE, nameOf, townCsv, townOf } from './town.js';

const known = knownFrom(openings.cascade);
const NAMING = { valueName: 'People reached', currency: '$', idOf: nameOf, costOf: () => FEE };

export function CascadePage(): VNode {
  const settings = fromAddress(FIELDS);
  return (
    <Showcase
      settings={settings}
      known={known}
      tasksOf={(tasks) => ({ play: tasks.playCascade, compare: tasks.compareCascade })}
      aim="spreading the word below"
      controls={
        <>
          <PercentSlider
            label="Chance that a friend listens"
            least={LEAST_PASSING}
            most={MOST_PASSING}
            value={settings.passing}
            onChange={(passing) => changeAddress(FIELDS, { passing })}
          />
          <PercentSlider
            label="Target"
            least={LEAST_AUDIENCE}
            value={settings.audience}
            onChange={(audience) => changeAddress(FIELDS, { audience })}
          />
        </>
      }
      player={(town, recording, luck) => (
        <Player
          recording={recording}
          naming={NAMING}
          luck={luck}
          story={(frame) => storyOf(frame, recording, WORDS)}
          picture={(frame) => <TownPicture town={town} recording={recording} frame={frame} />}
        />
      )}
      notes={
        <TakeAway
          name="town.csv"
          text={() => townCsv(townOf(settings.seed), settings.passing / 100)}
        >
          It has a row for each way along each tie. Under “Your own data”, set “Family” to cascade.
        </TakeAway>
      }
    >
      <h1>Spread the word, a round at a time</h1>
      <p class="lede">
        You pay ${FEE} for each person you tell: a <em>seed</em>. Whoever hears tells each of their
        friends once, and some of those listen. One list must guess how far the word will travel.
        With another round you can look first, and seed only where it has not been.
      </p>
    </Showcase>
  );
}
