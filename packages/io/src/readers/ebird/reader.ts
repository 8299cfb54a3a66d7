import type { Reader } from '../reader.js';

export const SAMPLE_SIZE = /^\W*sample size:?\W*$/i;

export const ebirdReader: Reader = {
  name: 'ebird',
  label: 'eBird bar chart',
  options: [],
  async detect(source, options) {
    if (!source.isWorkbook)
      return /^[^\w\n]{0,9}sample size:(?:[^\d\n]{1,9}[\d.,]+){12}/im.test(source.head);
    const { head } = await (await import('../../table/columns.js')).tableIn(source, options);
    return head.some(
      ({ cells }) => cells.length > 48 && cells.some((cell) => SAMPLE_SIZE.test(cell)),
    );
  },
  read: async (source, options) => (await import('./read.js')).readBarChart(source, options),
};
