import type { ProbabilityOptions, SideSource } from '@subcover/model';
import type { OptionDescription } from '@subcover/types';

export interface GroupOptions extends ProbabilityOptions {
  /** A table with a row for each element and group that it is in. */
  readonly elements?: SideSource;
  /** Its column of groups, by header or number. Default `group`, or the other of two. */
  readonly groupColumn?: string;
  /** What every group must reach: a share of its weight such as "95%", or a weight. Default "100%". */
  readonly groupTarget?: string;
}

const topic = 'Groups, each with a target';

export const GROUP_OPTIONS: readonly OptionDescription[] = [
  {
    name: 'elements',
    label: 'Groups',
    help: 'a table of elements and the groups that they are in',
    topic,
    takes: 'file',
  },
  {
    name: 'groupColumn',
    label: 'Group column',
    help: 'the column of that table that names the group',
    topic,
    takes: 'text',
  },
  {
    name: 'groupTarget',
    label: 'Target for each group',
    help: 'what every group must reach: a share such as 95%, or a weight (default: 100%)',
    topic,
    takes: 'text',
  },
];
