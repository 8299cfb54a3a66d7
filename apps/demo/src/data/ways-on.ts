import type { Advice } from '@subcover/engine';
import { exact, typable } from '@subcover/types/internal';
import { READING } from './options/descriptions.js';
import type { Project } from './project.js';

const WORDS: Record<Advice['cause'], (options: Advice['options']) => string> = {
  rounds: () => 'Allow one more round',
  budget: ({ budget = 0 }) => `Raise the budget to ${exact(budget)}`,
  'max-items': () => 'Allow one more item',
  attempts: () => 'Allow another attempt',
  target: () => 'Aim for the reachable target',
};

export function labelOf({ cause, options }: Advice): string {
  return WORDS[cause](options);
}

/** The settings with the advice taken. */
export function following({ options }: Advice, project: Project): Partial<Project> {
  const changed = { reading: { ...project.reading }, planning: { ...project.planning } };
  for (const [name, value] of Object.entries(options)) {
    const part = READING.some((option) => option.name === name) ? 'reading' : 'planning';
    changed[part][name] = typeof value === 'number' ? typable(value) : value;
  }
  return changed;
}
