import { canonicalPath, edificeInstance, type Vertex } from '@subcover/edifice';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { RoundPanel } from '../playback/round-panel.js';
import { Transport } from '../playback/transport.js';
import { usePlayback } from '../playback/use-playback.js';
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

export function EdificePlayer({
  settings,
  recording,
  onOtherLuck,
}: EdificeRun & { onOtherLuck(): void }): VNode {
  const instance = useMemo(() => edificeInstance(settings), [settings]);
  const playback = usePlayback(recording);
  const [pointedAt, pointAt] = useState<Vertex>();
  const { frame } = playback;
  const outcomes = new Map(frame.past.map(({ item, covered }) => [item, covered]));
  const path = canonicalPath(instance, (item) => outcomes.get(item));
  const idOf = (item: number): string => instance.items.at(item)?.id ?? '';
  const { edifice } = instance;

  return (
    <div class="player">
      <Transport
        playback={playback}
        story={edificeStory({ frame, edifice, path, budget: settings.budget, idOf })}
        onOtherLuck={onOtherLuck}
      />
      <figure class="picture">
        <div class="edifice">
          <TreePicture
            edifice={edifice}
            path={path}
            tried={new Set(outcomes.keys())}
            onPointAt={pointAt}
          />
          <PointsPicture
            edifice={edifice}
            covered={new Set([...outcomes.values()].flat())}
            vertex={pointedAt ?? path.vertices[path.vertices.length - 1]}
          />
        </div>
        <KeyList names={KEY} />
      </figure>
      <RoundPanel
        recording={recording}
        frame={frame}
        valueName="Points covered"
        currency=""
        idOf={idOf}
        costOf={() => 1}
      />
    </div>
  );
}
