import { Option } from 'commander';

/** Options under the headings that --help gives them. */
export type OptionGroups = Record<string, readonly Option[]>;

export function option<Value>(
  flags: string,
  description: string,
  parse?: (text: string, earlier: Value) => Value,
): Option {
  const made = new Option(flags, description);
  return parse ? made.argParser(parse) : made;
}
