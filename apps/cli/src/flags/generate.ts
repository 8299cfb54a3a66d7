import { option, type OptionGroups } from './option.js';
import { count, path, probability } from './parsers.js';
import { overwriteOption, planningOptionsNamed } from './shared.js';

export interface GenerateFlags {
  readonly size?: number;
  readonly levels?: number;
  readonly items?: number;
  readonly elements?: number;
  readonly pairs?: number;
  readonly probability?: number;
  readonly seed?: string;
  readonly output?: string;
  readonly overwrite?: boolean;
}

export const KINDS_HELP = `
Kinds:
  sensors [--items N] [--elements N]              unreliable sensors on a map
  random [--items N] [--elements N] [--pairs N]   items that cover random elements
  edifice --size N --levels K                     cheap in K+1 rounds, dear in K
  missing-element --size N                        costs 2 in two rounds, about N/2 in one`;

export function generateOptions(): OptionGroups {
  return {
    Size: [
      option('--size <n>', 'N, for an edifice a prime power; otherwise the same as --items', count),
      option('--levels <k>', "an edifice's levels", count),
      option('--items <n>', 'default: 120 sensors, or 1000 random items', count).conflicts('size'),
      option('--elements <n>', 'default: two for a sensor, or one for ten random items', count),
      option('--pairs <n>', 'pairs of an item and an element (default: ten an item)', count),
    ],
    Chance: [
      option('--probability <p>', 'the chance that an item works (default: 0.8)', probability),
      ...planningOptionsNamed('seed'),
    ],
    Output: [
      option('-o, --output <file>', 'write to this file, not to standard output', path),
      overwriteOption(),
      option('--json', 'changes nothing: an instance is always JSON'),
    ],
  };
}
