import { typable } from '@subcover/types/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { TextBox } from '../ui/controls.js';
import { Problem } from '../ui/notices.js';
import { plainNumber } from './options/typed-number.js';

interface Props {
  readonly cost?: number;
  /** What counts as paid if the box is left empty. */
  readonly usual: string;
  onChange(cost: number | undefined): void;
}

/** What a try really cost, where that differs from one to the next. */
export function Paid({ cost, usual, onChange }: Props): VNode {
  const [problem, setProblem] = useState<string>();
  const change = (text: string): void => {
    const paid = text === '' ? undefined : Number(plainNumber(text));
    const isSound = paid === undefined || (paid >= 0 && paid < Infinity);
    setProblem(isSound ? undefined : 'Give what was paid as a number, 0 or more.');
    if (isSound) onChange(paid);
  };
  return (
    <div class="paid">
      <TextBox
        label="It cost"
        placeholder={usual}
        value={cost === undefined ? '' : typable(cost)}
        onChange={change}
      />
      <Problem message={problem} />
    </div>
  );
}
