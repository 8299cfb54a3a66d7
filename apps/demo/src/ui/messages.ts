import type { OptionDescription } from '@subcover/types';
import { flagOf } from '@subcover/types/internal';

/** A user's quoted text, which stays as it is, or a flag with the verb before it and the word after. */
const MENTION =
  /"[^"]*"|(\b(?:[Gg]ive|[Tt]ry|[Uu]se|[Aa]dd|or) )?(?<![\w-])(--[a-z][a-z-]*)(?: ("[^"]*"|'[^']*'|[\w-]+(?:\.\d+)?%?))?/g;
/** What follows a flag as its value, and is no part of the sentence. */
const VALUE = /^(?:["'\d]|reachable$)/;
/** Such as FILE, which a control does without. */
const PLACEHOLDER = /^[A-Z]+$/;

export function flagsIn(message: string): string[] {
  return [...message.matchAll(MENTION)].flatMap(([, , flag]) => flag ?? []);
}

/**
 * The packages name an option by its flag, and this names its control instead. A sentence about a
 * flag that has no control here is left out.
 */
export function forThePage(message: string, controls: readonly OptionDescription[]): string {
  const controlOf = (flag: string): OptionDescription | undefined =>
    controls.find(({ name }) => flagOf(name) === flag);
  return message
    .split(/(?<=\.) (?=[A-Z-])/)
    .filter((sentence) => flagsIn(sentence).every(controlOf))
    .join(' ')
    .replace(MENTION, (mention, verb: string = '', flag: string = '', next: string = '') => {
      const control = controlOf(flag);
      return control ? worded(control, verb, next) : mention;
    });
}

function worded({ label, takes }: OptionDescription, lead: string, next: string): string {
  const name = `“${label}”`;
  const isOr = lead === 'or ';
  const verb = (word: string): string =>
    isOr
      ? `or ${word} `
      : lead && `${/^[A-Z]/.test(lead) ? word[0].toUpperCase() : word[0]}${word.slice(1)} `;
  const isValue =
    takes !== 'switch' && (VALUE.test(next) || (Array.isArray(takes) && takes.includes(next)));
  if (isValue) {
    const value = takes === 'column' && next === '""' ? 'none' : next;
    return lead ? `${verb('set')}${name} to ${value}` : `${name} set to ${value}`;
  }
  const rest = next === '' || PLACEHOLDER.test(next) ? '' : ` ${next}`;
  const action = takes === 'switch' ? 'tick' : takes === 'file' ? 'add a file under' : 'set';
  return `${isOr ? lead : verb(action)}${name}${rest}`;
}
