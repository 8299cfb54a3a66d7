import type { OptionDescription } from '@subcover/types';
import { expect, test } from 'vitest';
import { forThePage } from '../src/ui/messages.js';

const control = (name: string, label: string, takes: OptionDescription['takes']) => ({
  name,
  label,
  takes,
  help: '',
  topic: '',
});
const CONTROLS = [
  control('split', 'Between', 'text'),
  control('directed', 'One way', 'switch'),
  control('runOrder', 'Order', ['time', 'none']),
];

test.each([
  ['To part it, give --split ";".', 'To part it, set “Between” to ";".'],
  ['Give --directed, or --run-order time.', 'Tick “One way”, or set “Order” to time.'],
  ['--run-order says which.', '“Order” says which.'],
  ['It is slow. Give --threads 4. Or wait.', 'It is slow. Or wait.'],
  ['a--split.csv has no item "--split".', 'a--split.csv has no item "--split".'],
])('%s', (message, worded) => expect(forThePage(message, CONTROLS)).toBe(worded));
