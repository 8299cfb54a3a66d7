import { InputError, type Instance } from '@subcover/types';
import type { PolicyMaker } from '../policies/maker.js';

/** A module's default export: an instance, or a function that gives one or a promise of one. */
export async function importInstance(url: string): Promise<Instance<unknown>> {
  const { default: exported } = (await import(url)) as { default?: unknown };
  const instance: unknown = await (typeof exported === 'function' ? exported() : exported);
  if (
    typeof instance === 'object' &&
    instance !== null &&
    'objective' in instance &&
    'items' in instance
  ) {
    return instance as Instance<unknown>;
  }
  throw new InputError(
    url,
    'its default export is no instance. Export { objective, items }, or a function that returns that.',
  );
}

/** A module's default export, as a policy that worker threads can load too. */
export async function importPolicy(url: string): Promise<PolicyMaker> {
  const { default: exported } = (await import(url)) as { default?: Partial<PolicyMaker> };
  if (typeof exported?.create === 'function')
    return Object.create(exported, { module: { value: url } }) as PolicyMaker;
  throw new InputError(
    url,
    'its default export is no policy. Export { name, create(instance, { rounds, random }) }.',
  );
}
