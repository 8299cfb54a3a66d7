const LONGEST = 64;

/** The first letters of each month in the languages of western and central Europe. */
const MONTHS = [
  'jan(?:uary?|v|vier|eiro|uari)?|jän(?:ner)?|ene(?:ro)?|gen(?:naio)?|sty(?:cznia)?',
  'feb(?:ruary?|rero|braio|ruari)?|f[eé]v(?:r|rier|ereiro)?|lut(?:y|ego)?',
  'mar(?:ch|s|zo|ço|ca|ts)?|mär(?:z)?|mrz|mrt|maart',
  'apr(?:ile?)?|avr(?:il)?|abr(?:il)?|kwi(?:etnia)?',
  'ma[yij][oa]?|mag(?:gio)?|mei',
  'jun(?:e|i|io|ho)?|juin|giu(?:gno)?|cze(?:rwca)?',
  'jul(?:y|i|io|ho)?|juil(?:let)?|lug(?:lio)?|lip(?:ca)?',
  'aug(?:ust(?:us|i)?)?|août|ago(?:sto)?|sie(?:rpnia)?',
  'sep(?:t|tember|tembre|tiembre)?|set(?:tembre|embro)?|wrz(?:eśnia)?',
  'o[ck]t(?:ober|obre|ubre)?|ott(?:obre)?|out(?:ubro)?|paź(?:dziernika)?',
  'nov(?:ember|embre|iembre|embro)?|lis(?:topada)?',
  'de[cz](?:ember|embro)?|déc(?:embre)?|dic(?:iembre|embre)?|gru(?:dnia)?',
].map((names) => new RegExp(`^(?:${names})$`, 'i'));

/** The other words that a spreadsheet reads as part of a number, a date or a time. */
const NUMBER_WORDS =
  /^(?:[ap]m|de|st|nd|rd|th|usd|eur|gbp|chf|pln|kr|zł|kč|ft|[年月日時分秒]|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?)$/i;
const TRUTH =
  /^(?:true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|fals[oa]|vero|waar|onwaar|prawda|fałsz)$/i;

const monthOf = (word: string): number => MONTHS.findIndex((names) => names.test(word)) + 1;

/** Whether a spreadsheet may save it changed: 007, 1.50, 1e5, 3/4, 9 AM, March 5, 5$ or TRUE. */
export function isFragile(id: string): boolean {
  if (id.length > LONGEST) return /^[\d.]+$/.test(id);
  if (!/\p{Nd}/u.test(id)) return TRUTH.test(id) || /^[.,$€£][.,]+$/.test(id);
  if (/^(?:0|[1-9]\d{0,10})$/.test(id)) return false;
  if (/^[\d.,$€£(][-+\d.,()/:%e ]*$/i.test(id)) return true;
  const rest = id.replace(/(?<=[\d.])[et](?=[-+\d])|(?<=\d ?)[ap]$|^r\$/gi, '');
  const isKnown = (word: string): boolean => NUMBER_WORDS.test(word) || monthOf(word) > 0;
  return (
    /^[-+/:.,%()'’\s\p{Sc}\p{L}\p{Nd}]*$/u.test(rest) &&
    (rest.match(/\p{L}+/gu) ?? []).every(isKnown)
  );
}

/** Whether a spreadsheet may have made the cell of the id: it has the id's numbers, and perhaps a year. */
export function mayBeRewritten(cell: string, id: string): boolean {
  const isNumeric = (text: string): boolean => /^\d+$/.test(text) || isFragile(text);
  if (!isNumeric(id) || !isNumeric(cell)) return false;
  if (TRUTH.test(id)) return cell.toLowerCase() === id.toLowerCase();
  if (Number(cell) === Number(id)) return true;
  const [own, wanted] = [numbersIn(cell), numbersIn(id)];
  const isKept = wanted.every(
    (number) => own.includes(number) && own.splice(own.indexOf(number), 1),
  );
  const isDate = wanted.length === 2 && /[-/.]\w+[-/.]/.test(cell);
  return wanted.length > 0 && isKept && own.length <= Number(isDate);
}

/** Without zeros, with months as numbers, hours of 24, and years of two digits. */
function numbersIn(text: string): number[] {
  const numbers = (text.match(/\d+|\p{L}+/gu) ?? []).map((word) => monthOf(word) || Number(word));
  if (/^\d\d?(?::\d\d)* ?[ap]m?$/i.test(text))
    numbers[0] = (numbers[0] % 12) + (/p/i.test(text) ? 12 : 0);
  const isDate = numbers.filter(Boolean).length > 2;
  return numbers.map((number) => (isDate && number > 1900 ? number % 100 : number)).filter(Boolean);
}
