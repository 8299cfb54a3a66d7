import { Help, type Command, type Option } from 'commander';
import type { OptionGroups } from './option.js';

const WIDTH = 100;
const TOPIC_WIDTH = 10;

/** Gives a command its options. If some are `usual`, its --help explains only those, and names the rest. */
export function addOptions(
  command: Command,
  groups: OptionGroups,
  usual?: readonly string[],
): Command {
  // The few that are explained need no headings.
  if (usual) command.configureHelp({ groupItems: (_, shown) => new Map([['Options:', shown]]) });
  const isUsual = ({ long = '' }: Option): boolean => usual?.includes(long) ?? true;
  const help = wrapping();
  const others: string[] = [];
  for (const [heading, options] of Object.entries(groups)) {
    for (const each of options)
      command.addOption(each.helpGroup(`${heading}:`).hideHelp(!isUsual(each)));
    const flags = options.filter((each) => !isUsual(each)).map(({ long }) => long);
    if (flags.length > 0)
      others.push(help.formatItem(topicOf(heading), TOPIC_WIDTH, flags.join(' '), help));
  }
  if (others.length > 0)
    command.addHelpText(
      'after',
      `\nMore options, which "subcover help TOPIC" explains:\n${others.join('\n')}`,
    );
  return command.hook('preAction', checkValues);
}

/** What `subcover help` says of a topic, over all the commands. Undefined if there is no such topic. */
export function topicHelp({ commands }: Command, topic: string): string | undefined {
  const options = commands
    .flatMap((command) => command.options)
    .filter((each) => topic === 'all' || topicOf(each.helpGroupHeading) === topic);
  const groups = new Map<string | undefined, Map<string, string>>();
  for (const { helpGroupHeading: heading, flags, description } of options) {
    groups.set(heading, (groups.get(heading) ?? new Map<string, string>()).set(flags, description));
  }
  const help = wrapping();
  const width = Math.max(...options.map(({ flags }) => flags.length));
  const paragraphs = Array.from(groups, ([heading, lines]) =>
    [
      heading,
      ...Array.from(lines, ([flags, text]) => help.formatItem(flags, width, text, help)),
    ].join('\n'),
  );
  return paragraphs.join('\n\n') || undefined;
}

export function topicsOf({ commands }: Command): string[] {
  return [
    ...new Set(
      commands.flatMap(({ options }) => options.map((each) => topicOf(each.helpGroupHeading))),
    ),
  ];
}

/** A topic goes by the first word of its heading. */
function topicOf(heading: string = ''): string {
  return heading.toLowerCase().split(/\W/)[0];
}

function wrapping(): Help {
  return Object.assign(new Help(), { helpWidth: Math.min(WIDTH, process.stdout.columns || WIDTH) });
}

/** In `--seed --json`, the second would be taken for the seed and lost. */
function checkValues(command: Command): void {
  const flags = command.options.map(({ long }) => long);
  for (const each of command.options) {
    const taken: unknown = [command.getOptionValue(each.attributeName())]
      .flat()
      .find((value) => flags.includes(value as string));
    if (typeof taken === 'string')
      command.error(`error: option '${each.flags}' needs a value, but ${taken} follows it`);
  }
}
