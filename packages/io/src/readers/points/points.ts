import type { RowsData } from '@subcover/families';
import { InputError } from '@subcover/types';
import type { ReadOptions } from '../../reading.js';
import { tableIn } from '../../table/columns.js';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';
import { pointLayout } from './layout.js';
import { readRows } from './rows.js';

/** A row for each point, with its item's id and its numbers. A row with none is a try that brings nothing. */
export async function readPoints(source: OpenFile, options: ReadOptions): Promise<Parsed> {
  const layout = pointLayout(await tableIn(source, options), options);
  const { headed, features } = layout;
  const { values, lines, ...parsed } = readRows(layout, true);
  const gap = values.findIndex(Number.isNaN);
  if (gap >= 0) {
    throw new InputError(
      headed.place(lines[Math.floor(gap / features.length)], features[gap % features.length]),
      'there is no number here. Give one, or leave the column out with --skip-columns.',
    );
  }
  const names = features.map((at) => headed.headers[at] || String(at + 1));
  const family: RowsData = {
    name: 'facility-location',
    points: { features: names, values },
    lines,
  };
  return { ...parsed, model: { ...parsed.model, family } };
}
