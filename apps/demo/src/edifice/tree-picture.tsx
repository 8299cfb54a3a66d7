import type { CanonicalPath, Edifice, Vertex } from '@subcover/edifice';
import type { VNode } from 'preact';
import { Mark, type MarkKind } from '../ui/marks.js';
import { counted } from '@subcover/types/internal';

const WIDTH = 720;
const HEIGHT = 230;
const MARGIN = 18;

interface Props {
  readonly edifice: Edifice;
  readonly path: CanonicalPath;
  readonly tried: ReadonlySet<number>;
  onPointAt(vertex: Vertex | undefined): void;
}

/** An item in a row of the tree: a vertex, or in the last row a point. */
interface Branch {
  readonly item: number;
  readonly vertex?: Vertex;
}

/** The tree, opened along the canonical path as far as that is known. */
export function TreePicture({ edifice, path, tried, onPointAt }: Props): VNode {
  const { levels, vertexCount } = edifice;
  const onPath = path.vertices.map(({ index }) => index);
  if (path.point !== undefined) onPath.push(vertexCount + path.point);
  const rows: Branch[][] = [
    [{ item: 0, vertex: edifice.root }],
    ...path.vertices.map((vertex) => branchesOf(vertex, edifice)),
  ];
  const yOf = (row: number): number => MARGIN + (row * (HEIGHT - 2 * MARGIN)) / levels;
  const xOf = (row: number, at: number): number => {
    const spacing = Math.min(60, (WIDTH - 2 * MARGIN) / rows[row].length);
    return WIDTH / 2 + spacing * (at - (rows[row].length - 1) / 2);
  };
  const pathX = (row: number): number =>
    xOf(
      row,
      rows[row].findIndex(({ item }) => item === onPath[row]),
    );
  const kindOf = (item: number): MarkKind => {
    if (onPath.includes(item)) return tried.has(item) ? 'worked' : 'listed';
    return tried.has(item) ? 'failed' : 'choice';
  };
  const placed = rows
    .flatMap((branches, row) =>
      branches.map((branch, at) => ({
        ...branch,
        row,
        x: xOf(row, at),
        y: yOf(row),
        kind: kindOf(branch.item),
      })),
    )
    // Later marks lie on top.
    .sort(
      (a, b) =>
        Number(onPath.includes(a.item)) - Number(onPath.includes(b.item)) ||
        Number(tried.has(a.item)) - Number(tried.has(b.item)),
    );

  return (
    <div>
      <p class="caption">
        <b>The tree</b> has {counted(levels, 'level')}
        {levels > 1 && `, and ${edifice.arity} children to a vertex`}. Below a leaf are its{' '}
        {edifice.size} points.
      </p>
      <svg
        class="tree"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`A tree in which ${onPath.length} of the ${levels + 1} steps of the path are known`}
      >
        {placed.map(({ item, row, x, y }) => {
          if (row === 0) return null;
          const [fromX, fromY] = [pathX(row - 1), yOf(row - 1)];
          const middle = (fromY + y) / 2;
          return (
            <path
              key={item}
              class={onPath.includes(item) ? 'edge taken' : 'edge'}
              d={`M${fromX} ${fromY}C${fromX} ${middle} ${x} ${middle} ${x} ${y}`}
            />
          );
        })}
        {placed.map(({ item, vertex, x, y, kind }) => (
          <g
            key={item}
            onPointerEnter={() => onPointAt(vertex)}
            onPointerLeave={() => onPointAt(undefined)}
          >
            <rect x={x - 7} y={y - 14} width="14" height="28" fill="transparent" />
            <Mark kind={kind} x={x} y={y} />
          </g>
        ))}
        {rows.length <= levels && (
          <text class="unknown" x={WIDTH / 2} y={(yOf(rows.length - 1) + yOf(levels)) / 2 + 20}>
            The rest opens as the path is found
          </text>
        )}
      </svg>
    </div>
  );
}

function branchesOf(vertex: Vertex, { levels, vertexCount }: Edifice): Branch[] {
  return vertex.level < levels
    ? vertex.children.map((child) => ({ item: child.index, vertex: child }))
    : vertex.points.map((point) => ({ item: vertexCount + point }));
}
