// The options that several readers take.
import { describe, READING } from './describe.js';

export const COLUMN_TOPIC = 'Columns of a table, by header or number';

export const COLUMNS = describe(COLUMN_TOPIC, {
  itemColumn: ['column', 'Item column', 'what can be tried'],
  elementColumn: ['column', 'Element column', 'what it may cover'],
  probabilityColumn: ['column', 'Probability column', 'the chance that it does'],
  costColumn: ['column', 'Cost column', "the item's cost"],
  weightColumn: ['column', 'Weight column', "the element's weight"],
  demandColumn: ['column', 'Demand column', 'how many items the element needs'],
  attemptsColumn: ['column', 'Attempts column', 'how many times the item may be tried'],
});

export const LAYOUT = describe(READING, {
  within: ['amount', 'Covers within', 'read distances: an item covers what is this near'],
  transpose: ['switch', 'Each row is an element', 'a matrix has a row for each element'],
  header: [
    ['yes', 'no'],
    'First row is a header',
    'the first row is a header or counts (default: detected)',
  ],
  comments: [
    'text',
    'Comments begin with',
    'in edges and sets, what begins a comment; "" for nothing',
  ],
});

export const CELLS = Object.values({
  ...describe(READING, {
    atLeast: [
      'amount',
      'Covers from',
      'a cell of a matrix or a wide log covers if it is this much or more',
    ],
  }),
  ...describe(COLUMN_TOPIC, {
    cellColumns: [
      'text',
      'Columns of cells',
      'the cells of a matrix or a wide log: a comma list, or FIRST..LAST',
    ],
  }),
});
