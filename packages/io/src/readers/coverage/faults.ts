import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { OpenFile } from '../../text/open.js';
import type { Line } from '../../text/window.js';

export function outOfPlace(file: OpenFile, { number, text }: Line, wanted: string): InputError {
  return new InputError(
    `${file.name}, line ${number}`,
    `${quote(text)} is out of place. Give ${wanted}, and check that the file is whole.`,
  );
}

/** For a tool that counts the branches that a line took, and does not name them. */
export function warnOfBranches({ remarks }: OpenFile, place: () => string, tool: string): void {
  remarks.tally(
    'unnamed branches',
    () =>
      `${place()}: only some of this line's branches were taken, and ${tool} does not say which, so a plan may miss branches.`,
  );
}

export function warnOfUncredited({ name, remarks }: OpenFile, mutants: number): void {
  if (mutants === 0) return;
  remarks.warn(
    name,
    `${mutants} mutants timed out or were killed by no named test, so no test covers them.`,
  );
}

export function warnOfFirstKillers({ name, remarks }: OpenFile, fix: string): void {
  remarks.warn(
    name,
    `each mutant names only the first test that killed it, so a plan may hold needless tests. ${fix}`,
  );
}
