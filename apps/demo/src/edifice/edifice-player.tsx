import { canonicalPath, edificeInstance, type CanonicalPath, type Vertex } from '@subcover/edifice';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Frame } from '../playback/frames.js';
import { Player } from '../playback/player.js';
import type { Luck } from '../playback/transport.js';
import { KeyList } from '../ui/marks.js';
import { PointsPicture } from './points-picture.js';
import { edificeStory } from './story.js';
import type { EdificeRun } from './tasks.js';
import { TreePicture } from './tree-picture.js';

const KEY = {
  open: 'Uncovered point',
  covered: 'Covered',
  worked: 'Tried, on the path',
  failed: 'Wrong guess',
  listed: 'Where the path has got to',
};

export function EdificePlayer({ settings, recording, luck }: EdificeRun & { luck: Luck }): VNode {
  const instance = useMemo(() => edificeInstance(settings), [settings]);
  const [pointedAt, pointAt] = useState<Vertex>();
  const { edifice } = instance;
  const idOf = (item: number): string => instance.items.at(item)?.id ?? '';
  const pathAt = ({ past }: Frame): CanonicalPath =>
    canonicalPath(instance, (tried) => past.find(({ item }) => item === tried)?.covered);

  const picture = (frame: Frame): VNode => {
    const path = pathAt(frame);
    return (
      <figure class="picture">
        <div class="edifice">
          <TreePicture
            edifice={edifice}
            path={path}
            tried={new Set(frame.past.map(({ item }) => item))}
            onPointAt={pointAt}
          />
          <PointsPicture
            edifice={edifice}
            covered={new Set(frame.past.flatMap(({ covered }) => covered))}
            vertex={pointedAt ?? path.vertices[path.vertices.length - 1]}
          />
        </div>
        <KeyList names={KEY} />
      </figure>
    );
  };
  return (
    <Player
      recording={recording}
      naming={{ valueName: 'Points covered', currency: '', idOf, costOf: () => 1 }}
      luck={luck}
      story={(frame) =>
        edificeStory({ frame, edifice, path: pathAt(frame), budget: settings.budget, idOf })
      }
      picture={picture}
    />
  );
}
