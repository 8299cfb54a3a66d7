import { expect, test } from 'vitest';
import { fineChance, printable } from '../src/internal/index.js';

test('nothing that could steer a terminal is printable', () => {
  expect(printable('a\u001b[2J\n\u009b\u202eé')).toBe('a\\u001b[2J\\n\\u009b\\u202eé');
});

test.each([
  [0.125, 1, '12.5%'],
  [1, 1, '100%'],
  [0.999, 1, '99.9%'],
  [0.9996, 1, 'over 99.9%'],
  [0.0004, 1, 'under 0.1%'],
  [0.999996, 4, '99.9996%'],
  [5 / 6, 4, '83.3%'],
])('a chance of %d, with up to %d decimals, is %s', (probability, most, text) => {
  expect(fineChance(probability, most)).toBe(text);
});
