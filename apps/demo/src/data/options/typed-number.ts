import { parseNumberText } from '@subcover/io/internal';
import { typable } from '@subcover/types/internal';

/**
 * A number as a file may have it, such as $1,000 or 2,5, written as the command line takes it. Its
 * box then shows how it was read. Any other text is left as it is.
 */
export function plainNumber(text: string, decimal: string = '.'): string {
  const number = /^[\d.e+-]*%?$/i.test(text) && decimal === '.' ? undefined : parseNumberText(text);
  if (number === undefined) return text;
  const readings = [number[decimal === ',' ? ',' : '.'], number['.'], number[',']];
  const value = readings.find(Number.isFinite);
  return value === undefined ? text : `${typable(value)}${number.isPercentage ? '%' : ''}`;
}
