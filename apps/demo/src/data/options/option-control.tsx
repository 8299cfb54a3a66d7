import type { OptionDescription } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Checkbox, Select, TextBox } from '../../ui/controls.js';
import { project, type Choice } from '../project.js';
import { helpOf } from './descriptions.js';
import { IdsControl } from './ids-control.js';
import { SideFile } from './side-file.js';
import { plainNumber } from './typed-number.js';
import { takesNumber } from './values.js';

const OTHER = 'Several, with commas between…';

/** What the controls can offer, by the file that is open. */
export interface Offers {
  /** What each option came to by itself, by name. */
  readonly found: Readonly<Record<string, string | undefined>>;
  readonly columns?: readonly string[];
  readonly ids?: readonly string[];
  /** What a person calls an option's word, if not the word itself. */
  nameOf?(option: string, word: string): string | undefined;
}

interface Props {
  readonly option: OptionDescription;
  readonly offers: Offers;
  readonly choice?: Choice;
  onChange(choice: Choice | undefined): void;
}

/** The control for any option, by what its description says that it takes. */
export function OptionControl(props: Props): VNode {
  const { option, offers, choice, onChange } = props;
  const { label, takes } = option;
  if (typeof takes !== 'string') return <Words {...props} words={takes} />;
  if (takes === 'column' && offers.columns?.length)
    return <Column {...props} columns={offers.columns} />;
  if (takes === 'file') return <SideFile option={option} />;
  if (takes === 'switch')
    return (
      <Checkbox
        label={label}
        value={choice === true}
        onChange={(is) => onChange(is || undefined)}
      />
    );
  if (takes !== 'ids') return <Typed {...props} />;
  return (
    <IdsControl
      label={label}
      among={offers.ids ?? []}
      value={Array.isArray(choice) ? choice : []}
      onChange={(ids) => onChange(ids.length > 0 ? ids : undefined)}
    />
  );
}

/** One of the file's columns, or else text where the option takes several. */
function Column(props: Props & { readonly columns: readonly string[] }): VNode {
  const { option, choice, columns, onChange } = props;
  const [isTyping, setTyping] = useState(false);
  const words = [...columns, '', ...(option.joinedBy ? [OTHER] : [])];
  const change = (next?: Choice): void => {
    setTyping(next === OTHER);
    if (next !== OTHER) onChange(next);
  };
  return isTyping || (choice !== undefined && !words.includes(String(choice))) ? (
    <Typed {...props} takesFocus={isTyping} onChange={change} />
  ) : (
    <Words {...props} words={words} onChange={change} />
  );
}

function Words(props: Props & { readonly words: readonly string[] }): VNode {
  const { option, offers, words, onChange } = props;
  const { fallback = 'auto' } = helpOf(option);
  const found = offers.found[option.name];
  // The first entry stands for the default, and says what that has come to.
  const usual = words.includes(fallback) && !found ? fallback : 'auto';
  const choice = props.choice === usual ? undefined : props.choice?.toString();
  const named = (word: string): string =>
    offers.nameOf?.(option.name, word) ?? (printable(word) || 'none');
  const automatic =
    found === undefined || choice !== undefined ? 'Automatic' : `Automatic: ${named(found)}`;
  return (
    <Select
      label={option.label}
      value={choice}
      options={[...new Set([undefined, ...words.filter((word) => word !== usual), choice])]}
      nameOf={(word = usual) => (word === 'auto' ? automatic : named(word))}
      onChange={onChange}
    />
  );
}

function Typed({
  option,
  offers,
  choice,
  takesFocus,
  onChange,
}: Props & { readonly takesFocus?: boolean }): VNode {
  const isNumeric = takesNumber(option) || option.name === 'target';
  // Messages give text in quotes, and "" is the only way to the empty text.
  const read = (text: string): string =>
    isNumeric
      ? plainNumber(text, project.value.reading.decimal?.toString())
      : text.replace(/^"([^"]*)"$/, '$1');
  return (
    <TextBox
      label={option.label}
      takesFocus={takesFocus}
      placeholder={offers.found[option.name] ?? helpOf(option).fallback}
      value={choice === '' ? '""' : String(choice ?? '')}
      onChange={(text) => onChange(text === '' ? undefined : read(text))}
    />
  );
}
