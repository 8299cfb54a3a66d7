import type { Edifice, Vertex } from '@subcover/edifice';
import type { VNode } from 'preact';
import { Mark } from '../ui/marks.js';

const CELL = 24;

interface Props {
  readonly edifice: Edifice;
  readonly covered: ReadonlySet<number>;
  /** The vertex whose points are shaded. */
  readonly vertex: Vertex;
}

/** The points as a grid of x against y₁, with a grid for each y₂ if there is one. */
export function PointsPicture({ edifice, covered, vertex }: Props): VNode {
  const { size, levels, pointCount } = edifice;
  const rows = levels > 1 ? size : 1;
  const perGrid = size * rows;
  const shaded = new Set(vertex.points);
  const grids = Array.from({ length: pointCount / perGrid }, (_, grid) =>
    Array.from({ length: perGrid }, (_, at) => grid * perGrid + at),
  );
  return (
    <div>
      <p class="caption">
        <b>The {pointCount} points.</b> The shaded ones belong to the path’s last vertex, or to the
        one you point at.
      </p>
      <div
        class="grids"
        role="img"
        aria-label={`${covered.size} of ${pointCount} points are covered`}
        style={{ '--cells': size, '--grids': grids.length }}
      >
        {grids.map((points, grid) => (
          <svg key={grid} viewBox={`0 0 ${size * CELL} ${rows * CELL}`}>
            {points.map((point) => {
              const [column, row = 0] = edifice.coordinates(point);
              const [x, y] = [column * CELL, (rows - 1 - row) * CELL];
              return (
                <g key={point}>
                  <rect
                    class={shaded.has(point) ? 'cell shaded' : 'cell'}
                    x={x + 1}
                    y={y + 1}
                    width={CELL - 2}
                    height={CELL - 2}
                    rx="4"
                  />
                  <Mark
                    kind={covered.has(point) ? 'covered' : 'open'}
                    x={x + CELL / 2}
                    y={y + CELL / 2}
                  />
                </g>
              );
            })}
          </svg>
        ))}
      </div>
    </div>
  );
}
