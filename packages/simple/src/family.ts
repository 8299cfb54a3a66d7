import { familyNamed, type FamilyOptions } from '@subcover/families';
import type { CoverageModel, StoredFamily } from '@subcover/model';
import { InputError } from '@subcover/types';

/** The model with this family's data, checked as that of an instance file would be. */
export async function withFamily(
  model: CoverageModel,
  family: StoredFamily,
  place: string,
  options: FamilyOptions = {},
): Promise<{ model: CoverageModel; warnings: string[] }> {
  const warnings: string[] = [];
  const refuse = (): never => {
    throw new InputError(place, 'no file is read here. Use readInstance, from @subcover/io.');
  };
  const made = await familyNamed(family.name).model(
    { ...model, family },
    {
      name: place,
      options,
      note: () => {},
      warn: (where, problem) => warnings.push(`${where}: ${problem}`),
      read: refuse,
      table: refuse,
    },
  );
  return { model: made, warnings };
}
