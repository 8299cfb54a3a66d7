import type { VNode } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';

interface ControlProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly disabled?: boolean;
  onChange(value: Value): void;
}

interface ChoiceProps<Value> extends ControlProps<Value> {
  readonly options: readonly Value[];
  nameOf?(value: Value): string;
}

/** A few options, all in view. */
export function Segments<Value extends string | number>(props: ChoiceProps<Value>): VNode {
  const { label, value, disabled, options, nameOf = String, onChange } = props;
  const group = useId();
  return (
    <fieldset class="control" disabled={disabled}>
      <legend>{label}</legend>
      <div class="segments">
        {options.map((option) => (
          <label key={option}>
            <input
              type="radio"
              name={group}
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {nameOf(option)}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Select<Value extends string | undefined>(props: ChoiceProps<Value>): VNode {
  const { label, value, disabled, options, nameOf = String, onChange } = props;
  const id = useId();
  return (
    <div class="control">
      <label for={id}>{label}</label>
      <select
        id={id}
        disabled={disabled}
        value={options.indexOf(value)}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex])}
      >
        {options.map((option, at) => (
          <option key={at} value={at}>
            {nameOf(option)}
          </option>
        ))}
      </select>
    </div>
  );
}

interface SliderProps extends ControlProps<number> {
  readonly least: number;
  readonly most?: number;
}

export function PercentSlider(props: SliderProps): VNode {
  const { label, value, least, most = 100, onChange } = props;
  const id = useId();
  return (
    <div class="control slider">
      <label for={id}>{label}</label>
      <b aria-hidden="true">{value}%</b>
      <input
        id={id}
        type="range"
        min={least}
        max={most}
        value={value}
        aria-valuetext={`${value}%`}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
    </div>
  );
}

interface TextProps extends ControlProps<string> {
  readonly placeholder?: string;
  /** For a box that comes in place of the control that had the focus. */
  readonly takesFocus?: boolean;
}

/** Reports its text on Enter or on leaving, not while it is half typed. */
export function TextBox(props: TextProps): VNode {
  const { label, value, disabled, placeholder, takesFocus, onChange } = props;
  const [typed, setTyped] = useState<string>();
  const id = useId();
  useLayoutEffect(() => {
    if (takesFocus) document.getElementById(id)?.focus();
  }, []);
  return (
    <div class="control">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        size={6}
        autocomplete="off"
        spellcheck={false}
        disabled={disabled}
        placeholder={placeholder}
        value={typed ?? value}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onChange={({ currentTarget }) => {
          setTyped(undefined);
          onChange(currentTarget.value.trim());
        }}
      />
    </div>
  );
}

export function Checkbox({ label, value, onChange }: ControlProps<boolean>): VNode {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={value}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>{label}</span>
    </label>
  );
}
