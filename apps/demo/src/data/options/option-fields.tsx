import type { OptionDescription } from '@subcover/types';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { flagsIn } from '../../ui/messages.js';
import { changeProject, project } from '../project.js';
import { flagOf } from '@subcover/types/internal';
import { helpOf } from './descriptions.js';
import { OptionControl, type Offers } from './option-control.js';

interface Props {
  /** The part of the project that holds the choices. */
  readonly part: 'reading' | 'planning';
  readonly all: readonly OptionDescription[];
  /** Whether the file can use the option. One that is set is offered anyway, so that it can be cleared. */
  isOffered(option: OptionDescription): boolean;
  /** Whether it stays out of the fold. So does one that was set on arrival, or that a message names. */
  isMain(option: OptionDescription): boolean;
  readonly messages: readonly string[];
  readonly offers: Offers;
  readonly fold: string;
}

/** A control for each option that matters now, and the others in a fold, by topic. */
export function OptionFields(props: Props): VNode {
  const { part, all, isOffered, isMain, messages, offers, fold } = props;
  const { files, [part]: choices } = project.value;
  const isSet = ({ name }: OptionDescription): boolean =>
    (choices[name] ?? files[name]) !== undefined;
  const named = messages.flatMap(flagsIn);
  const isNamed = ({ name }: OptionDescription): boolean => named.includes(flagOf(name));
  // A control that moved while it was in use would lose the focus. So only one that is not set
  // leaves the fold, and none goes back.
  const [inView] = useState(() => new Set(all.filter(isSet)));
  const offered = all.filter((option) => isSet(option) || isNamed(option) || isOffered(option));
  for (const option of offered)
    if (!isSet(option) && (isMain(option) || isNamed(option))) inView.add(option);
  const folded = offered.filter((option) => !inView.has(option));
  const setCount = folded.filter(isSet).length;

  const fields = (options: readonly OptionDescription[], hasHelp: boolean): VNode => (
    <div class="fields">
      {options.map((option) => (
        <div key={option.name} title={hasHelp ? undefined : helpOf(option).meaning}>
          <OptionControl
            option={option}
            offers={offers}
            choice={choices[option.name]}
            onChange={(choice) => changeProject({ [part]: { ...choices, [option.name]: choice } })}
          />
          {hasHelp && <small>{helpOf(option).meaning}</small>}
        </div>
      ))}
    </div>
  );
  return (
    <div class={part}>
      {fields(
        offered.filter((option) => inView.has(option)),
        false,
      )}
      <details>
        <summary>
          {fold}
          {setCount > 0 && ` (${setCount} set)`}
        </summary>
        {[...new Set(folded.map(({ topic }) => topic))].map((topic) => (
          <fieldset key={topic} class="topic">
            <legend>{topic}</legend>
            {fields(
              folded.filter((option) => option.topic === topic),
              true,
            )}
          </fieldset>
        ))}
      </details>
    </div>
  );
}
