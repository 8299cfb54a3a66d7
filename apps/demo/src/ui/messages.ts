/** The label of the control that does what a flag such as `--split` does, if the page has one. */
export type LabelOf = (flag: string) => string | undefined;

/** A flag, or a user's quoted text, which may look like one. */
const FLAG = /"[^"]*"|(?<![\w-])--[a-z][a-z-]*/g;

/** The packages name options by their flags. Advice that no control here can follow is left out. */
export function forThePage(message: string, labelOf: LabelOf = () => undefined): string {
  const canFollow = (sentence: string): boolean =>
    (sentence.match(FLAG) ?? []).every((flag) => flag[0] === '"' || labelOf(flag) !== undefined);
  return message
    .split(/(?<=\.) (?=[A-Z-])/)
    .filter(canFollow)
    .join(' ')
    .replace(FLAG, (flag) => (flag[0] === '"' ? flag : `“${labelOf(flag)}”`));
}
