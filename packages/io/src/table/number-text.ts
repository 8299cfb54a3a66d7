export type DecimalMark = '.' | ',';

const PLAIN = /^\+?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const CODE = '[A-Z]{3}|zł|kr\\.?|Kč|Ft|Fr\\.?|Rs\\.?|lei|円|元';
const CURRENCY = new RegExp(
  `[A-Z]{0,2}\\p{Sc}|^(?:${CODE})(?=[\\s\\d-])|(?<=[\\s\\d])(?:${CODE})$`,
  'u',
);
const GROUPED = {
  '.': /^[1-9]\d{0,2}(?:(?:,\d\d)*,\d{3}|(?:,\d{3})+|(?:[ '’]\d{3})+)(?:\.\d*)?$/,
  ',': /^[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[ '’]\d{3})+)(?:,\d*)?$/,
};
const LONGEST = 100;

/** What a cell is worth under each decimal mark, or NaN where it makes no sense. */
export interface NumberText extends Readonly<Record<DecimalMark, number>> {
  readonly isPercentage: boolean;
}

/** Reads a number as people write it: with a sign, a currency, grouped digits or a percent sign. */
export function parseNumberText(cell: string): NumberText | undefined {
  if (cell.length > LONGEST) return undefined;
  let text = cell.normalize('NFKC').replace(CURRENCY, '').trim();
  const isPercentage = /%$|^%/.test(text);
  if (isPercentage) text = text.replace('%', '').trim();
  const negative = /^[-−–]|^\(.*\)$/.test(text);
  if (negative) text = text.replace(/^[-−–(]|\)$/g, '').trim();
  const under = (mark: DecimalMark): number => {
    const bare = GROUPED[mark].test(text)
      ? text.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '')
      : text;
    if (mark === ',' && bare.includes('.')) return NaN;
    const plain = mark === ',' ? bare.replace(',', '.') : bare;
    const size = PLAIN.test(plain) ? Number(plain) : NaN;
    return negative && size !== 0 ? -size : size;
  };
  const number = { '.': under('.'), ',': under(','), isPercentage };
  return Number.isNaN(number['.']) && Number.isNaN(number[',']) ? undefined : number;
}

/** The currency sign or code that a number is written with. */
export function currencyOf(cell: string): string | undefined {
  return CURRENCY.exec(cell.normalize('NFKC'))?.[0];
}

/** The one mark under which the number makes sense, if there is just one. */
export function provenMark(number: NumberText | undefined): DecimalMark | undefined {
  if (number === undefined) return undefined;
  if (Number.isNaN(number['.'])) return ',';
  return Number.isNaN(number[',']) ? '.' : undefined;
}

/** 8.2 / 100 is not the nearest double to 0.082. */
export function fromPercent(percent: number): number {
  return Number((percent / 100).toPrecision(15));
}

const YES = new Set(
  '1 x y yes t true ✓ ✔ ✔️ ☑ ✅ √ × ● • * + ja oui sí si sim tak wahr vrai verdadero prawda'.split(
    ' ',
  ),
);
const NO = new Set('0 n no f false - – — . ☐ nein non não nie falsch faux falso fałsz'.split(' '));

export function parseYesNo(cell: string): boolean | undefined {
  const word = cell
    .toLowerCase()
    .normalize()
    .replace(/^([01])[.,]0+$/, '$1');
  return YES.has(word) ? true : NO.has(word) ? false : undefined;
}

/** What programs write for a value that they do not have. */
export function isMissing(cell: string): boolean {
  return /^(?:|n\/?a|#n\/a|null|none|[-–—])$/i.test(cell);
}
