export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const PERIODS = ['day', 'week', 'month', 'year'] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];
export type Period = (typeof PERIODS)[number];

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:^|[t_]|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)? ?(?:z|[a-z]{3,4})? ?(?:[+-]\d\d(?::?\d\d)?)?$/;
const LONGEST = 60;
const DAY = 86_400_000;
/** A year of two digits is in the 1900s from here on, as in POSIX. */
const PIVOT = 69;

/**
 * A year, a month, a date or a moment in ISO 8601, by the clock that it was written in. The order
 * is used only where the text does not settle it.
 */
export function readDate(cell: string, order: DateOrder): string | undefined {
  if (cell.length > LONGEST) return undefined;
  if (/^1\d{9}(?:\d{3}|\.\d+)?$/.test(cell)) {
    const seconds = Number(cell.slice(0, 10));
    return new Date(1000 * seconds).toISOString().slice(0, 19);
  }
  const text = cell
    .toLowerCase()
    .replace(WEEKDAY, '')
    .replace(/^(\d{4})(\d\d)(\d\d)(?:[t_ -]?(\d\d)(\d\d)(\d\d)z?)?$/, (_, ...parts: string[]) =>
      parts
        .slice(0, 3)
        .join('-')
        .concat(parts[3] ? ` ${parts.slice(3, 6).join(':')}` : ''),
    );
  const time = TIME.exec(text);
  const date = isoDate(text.slice(0, time?.index), order);
  if (!time || date === undefined) return date;
  const [, hour, minute, second = '00', half] = time;
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const isSound = date.length === 10 && hours <= 24 && Number(minute) < 60;
  return isSound ? `${date}T${two(hours)}:${minute}:${second.replace(',', '.')}` : undefined;
}

/** The period that an ISO date is in, if the date is that exact. A week goes by its Monday. */
export function periodOf(date: string, period: Period): string | undefined {
  const length = { day: 10, week: 10, month: 7, year: 4 }[period];
  if (date.length < length) return undefined;
  if (period !== 'week') return date.slice(0, length);
  const day = new Date(date.slice(0, length));
  return new Date(day.getTime() - ((day.getUTCDay() + 6) % 7) * DAY).toISOString().slice(0, length);
}

export function isTimeOfDay(cell: string): boolean {
  return TIME.exec(cell.toLowerCase())?.index === 0;
}

function isoDate(text: string, order: DateOrder): string | undefined {
  const parts = text.replace(/(?<=\d)(?:st|nd|rd|th)\b/, '').match(/\p{L}+|\d+/gu) ?? [];
  if (parts.length > 3 || /[^\p{L}\d ,./:-]/u.test(text)) return undefined;
  const word = parts.find((part) => /\D/.test(part));
  const named = word && word.length > 2 ? MONTHS.findIndex((name) => name.startsWith(word)) + 1 : 0;
  const numbers = parts.filter((part) => part !== word);
  if (word !== undefined && named === 0) return undefined;
  const startsWithYear = numbers[0]?.length === 4 || (order === 'ymd' && parts.length === 3);
  const [year] = numbers.splice(startsWithYear ? 0 : -1, 1);
  if (!(year?.length === 4 || (year?.length === 2 && parts.length === 3))) return undefined;
  // Only the United States put the month first, and they part a date by no dots.
  const isDayFirst = !startsWithYear && (order === 'dmy' || /^\d+\. ?\d+\./.test(text));
  const [month, day] = named ? [named, ...numbers] : isDayFirst ? numbers.toReversed() : numbers;
  const whole = year.length === 4 ? year : `${Number(year) < PIVOT ? 20 : 19}${year}`;
  const date = [
    whole,
    ...[month, day].flatMap((part) => (part === undefined ? [] : two(part))),
  ].join('-');
  const moment = new Date(date);
  return !Number.isNaN(moment.getTime()) && moment.toISOString().startsWith(date)
    ? date
    : undefined;
}

function two(part: string | number): string {
  return String(part).padStart(2, '0');
}
