export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Points in rows, each moved at random within its own cell, so that no large gap is left. */
export function scatter(
  count: number,
  width: number,
  margin: number,
  random: () => number,
): Point[] {
  const rows = Math.min(count, Math.max(1, Math.round(Math.sqrt(count / width))));
  const points: Point[] = [];
  for (let row = 0; row < rows; row++) {
    const cells = Math.round(((row + 1) * count) / rows) - points.length;
    for (let cell = 0; cell < cells; cell++) {
      points.push({
        x: margin + ((width - 2 * margin) * (cell + random())) / cells,
        y: margin + ((1 - 2 * margin) * (row + random())) / rows,
      });
    }
  }
  return points;
}
