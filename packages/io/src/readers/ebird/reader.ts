import type { Reader } from '../reader.js';
import { SAMPLE_SIZE } from './marks.js';

const WEEK_COUNT = 48;

export const ebirdReader: Reader = {
  name: 'ebird',
  label: 'eBird bar chart',
  options: [],
  async detect(source, options) {
    if (!source.isWorkbook) {
      const line = /^[^\w\n]{0,9}sample size:.*/im.exec(source.head)?.[0];
      return (line?.match(/\d+/g)?.length ?? 0) >= WEEK_COUNT;
    }
    const { head } = await (await import('../../table/columns.js')).tableIn(source, options);
    return head.some(
      ({ cells }) => cells.length > WEEK_COUNT && cells.some((cell) => SAMPLE_SIZE.test(cell)),
    );
  },
  read: async (source, options) => (await import('./read.js')).readBarChart(source, options),
};
