import { InputError } from '@subcover/types';
import { printable, quote, quoteSome } from '@subcover/types/internal';
import type { FileSource, FolderSource } from '../../source.js';
import type { OpenFile } from '../../text/open.js';
import { SETTINGS_NAME, USUAL_NAMES } from './names.js';

type Role = keyof typeof USUAL_NAMES;

const ROLES: Record<Role, { readonly key: string; readonly usual: string }> = {
  units: { key: 'PUNAME', usual: 'pu.dat' },
  features: { key: 'SPECNAME', usual: 'spec.dat' },
  amounts: { key: 'PUVSPRNAME', usual: 'puvspr.dat' },
};

/** Settings that change Marxan's problem, and that a plan here leaves out. */
const UNMODELLED = {
  BLM: 'Boundary length is not modelled, so the plan makes no attempt to clump its units.',
  COSTTHRESH: 'The cost threshold was not applied. For a limit on cost, give --budget.',
  PROBABILITYWEIGHTING: 'Its probabilities were not read. Give --item-probability instead.',
};

/** Finds the three tables, by input.dat if there is one and else by their usual names. */
export async function marxanFiles(
  source: OpenFile,
  folder: FolderSource,
): Promise<Record<Role, OpenFile>> {
  const open = (file: FileSource): Promise<OpenFile> =>
    source.open({ ...file, name: `${folder.name.replace(/[\\/]$/, '')}/${file.name}` });
  const own = nearest(source.name, matching(folder, SETTINGS_NAME));
  const input = own && (await open(own));
  const settings = input ? settingsOf(input) : new Map<string, string>();
  if (input) remarkOn(settings, input);

  const find = (role: Role): Promise<OpenFile> => {
    const { key, usual } = ROLES[role];
    const named = settings.get(key);
    const beside = own?.name.replace(/[^/]*$/, '');
    const file = named
      ? byName(source.name, folder, `${beside}${settings.get('INPUTDIR') ?? ''}/${named}`)
      : byUsualName(source.name, folder, role);
    if (file) return open(file);
    throw named
      ? new InputError(
          `${input?.name}, ${key}`,
          `there is no ${quote(named)} in the folder. Put it there, or correct the name.`,
        )
      : new InputError(
          source.name,
          `there is no ${usual} in it. Add one, or name it as ${key} in input.dat.`,
        );
  };
  return {
    units: await find('units'),
    features: await find('features'),
    amounts: await find('amounts'),
  };
}

/** A line that starts with a word in capitals is a setting. Any other is a comment. */
function settingsOf(file: OpenFile): Map<string, string> {
  const lines = [...file.text()].join('').matchAll(/^[ \t]*([A-Z][A-Z_\d]+)[ \t]+(\S.*)$/gm);
  return new Map(
    Array.from(lines, ([, key, value]) => [key, value.trim().replace(/^"(.*)"$/, '$1')]),
  );
}

function remarkOn(settings: ReadonlyMap<string, string>, { name, remarks }: OpenFile): void {
  if (settings.has('ZONESNAME'))
    throw new InputError(
      name,
      'this is for Marxan with Zones. Give a problem with one kind of reserve.',
    );
  for (const [key, consequence] of Object.entries(UNMODELLED)) {
    const value = settings.get(key) ?? '';
    if (parseFloat(value) > 0) remarks.warn(name, `${key} is ${printable(value)}. ${consequence}`);
  }
}

/** A path may be one of another machine's, so the file's own name is enough where it is the only one. */
function byName(place: string, { files }: FolderSource, path: string): FileSource | undefined {
  const partsOf = (text: string): string[] =>
    text
      .toLowerCase()
      .split(/[\\/]/)
      .filter((part) => part !== '' && part !== '.');
  const parts = partsOf(path);
  const whole = files.find(({ name }) => partsOf(name).join('/') === parts.join('/'));
  return (
    whole ??
    nearest(
      place,
      files.filter(({ name }) => partsOf(name).at(-1) === parts.at(-1)),
    )
  );
}

function byUsualName(place: string, folder: FolderSource, role: Role): FileSource | undefined {
  const all = matching(folder, USUAL_NAMES[role]);
  // A file in the order of species repeats the one in the order of units.
  const inOrder = all.filter(({ name }) => !/sporder[^/]*$/i.test(name));
  return nearest(place, inOrder.length > 0 ? inOrder : all);
}

function matching({ files }: FolderSource, pattern: RegExp): FileSource[] {
  return files.filter(({ name }) => pattern.test(name));
}

/** The one of these that lies least deep. */
function nearest(place: string, files: readonly FileSource[]): FileSource | undefined {
  const depthOf = ({ name }: FileSource): number => name.split('/').length;
  const least = Math.min(...files.map(depthOf));
  const found = files.filter((file) => depthOf(file) === least);
  if (found.length <= 1) return found[0];
  const names = quoteSome(found.map(({ name }) => name));
  throw new InputError(
    place,
    `it holds ${names}, and only one can be read. Give a folder with one.`,
  );
}
