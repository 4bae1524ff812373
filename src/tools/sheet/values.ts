// Recognises what a spreadsheet writes after it has taken a text for a value or a formula.
import { anyOf } from '../shared/utilities';

type Kind = 'date' | 'time' | 'number' | 'truth value';

const whole = (flags: string, ...shapes: RegExp[]): RegExp =>
  new RegExp(`^(?:${anyOf(...shapes)})$`, flags);

const ERROR = whole(
  'u',
  /#[¿¡]?\p{Lu}[\p{Lu}\d/_.]*[!?]/u, // #NAME?, #DIV/0!, #WERT!, #¿NOMBRE?
  /#(?:\p{Lu}\/\p{Lu}|NV|#{2,})/u, // #N/A, #NV, or ### in a column that is too narrow
  /(?:Err|Fehler|Fout|Błąd) ?: ?\d{3}/u, // LibreOffice's Err:509
);

/** The start of a month's name, in the languages that are written in Latin letters. */
const MONTH = String.raw`(?:jan|ene|gen|f[eé][bv]|m[aä]r|mrz|mrt|a[pbv]r|ma[yijg]|mei|ju[nli]|giu|lug|aug|ago|ao[uû]|se[pt]|o[ckut]t|nov|d[eéi][cz])\p{L}{0,2}\.?`;

const SHAPES: Record<Kind, RegExp> = {
  date: whole(
    'iu',
    /\d{1,4}(?:[/-]|\. ?)\d{1,2}(?:[/-]|\. ?)\d{1,4}(?: \d\d?:\d\d(?::\d\d)?(?: [AP]M)?)?/, // 01.05.26
    new RegExp(String.raw`\d\d?-${MONTH}(?:-\d\d)?`, 'u'), // 1-May
    new RegExp(String.raw`0\d\. ?${MONTH}`, 'u'), // 01. Mai
    new RegExp(String.raw`${MONTH}-\d\d`, 'u'), // May-26
  ),
  time: whole('i', /\d\d?:\d\d:\d\d(?: [AP]M)?/),
  // 46143, -5, 1,000.50, 1,23E+19, 10,00 % or $5.00. A spreadsheet drops the zeros of 007.
  number: whole('', /-?[$€£¥]?(?:0|[1-9]\d*)(?:[.,]\d+|\s\d{3})*(?:E[+-]\d+)?(?:\s?[%$€£¥])?/),
  'truth value': whole('', /TRUE|FALSE|WAHR|FALSCH|VRAI|FAUX|WAAR|ONWAAR|VERDADERO|VERO|FALSO/),
};

/** The start of `=C7`, `=$B$2&"!"` or `=Sheet1!C7`, but not of `=A4 paper`. */
const REFERENCE = /[+(]*(?:(?:'[^']+'|[\p{L}\d_$]+)[!.])?\$?[a-z]{1,3}\$?\d+\s*(?:$|[&:+*/)-])/iu;
/** The start of `=TRANSLATE(B2)` or `="No. "&B2`. */
const CALL_OR_STRING = /\p{L}[\p{L}\d._]*\(|"[^"]*"\s*&/u;
const FORMULA = new RegExp(
  String.raw`^\s*=(?:\s*${REFERENCE.source}|${CALL_OR_STRING.source})`,
  'iu',
);

/** A text such as `= Total` or `=> Next` is none. */
export const isFormula = (text: string): boolean => FORMULA.test(text);

/** No value that a spreadsheet writes is longer. */
export const LONGEST_VALUE = 64;

export const isSpreadsheetError = (text: string): boolean =>
  text.length <= LONGEST_VALUE && ERROR.test(text.trim());

export function kindOf(text: string): Kind | undefined {
  if (text.length > LONGEST_VALUE) return undefined;
  return (Object.keys(SHAPES) as Kind[]).find((kind) => SHAPES[kind].test(text.trim()));
}

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** True for `1.5` or `1.500` in the place of `1.50`, but not for `1,50` or another number. */
function isReformatted(number: string, source: string): boolean {
  if (number.includes('E')) return true;
  const significant = (text: string): string => digitsOf(text).replace(/^0+|0+$/g, '');
  return digitsOf(number) !== digitsOf(source) && significant(number) === significant(source);
}

/** Whether the source is a whole date too: `March 6, 2026` may well become `06.03.2026`. */
function hasSameYear(date: string, source: string): boolean {
  const year = /\b\d{4}\b/.exec(source)?.[0];
  return !!year && date.includes(year);
}

/** The kind of value that a translation seems to have been turned into, judged by its source. */
export function conversionOf(text: string, source: string): Kind | undefined {
  const kind = kindOf(text);
  if (!kind || text.trim() === source.trim()) return undefined;
  if (kind === 'date' && hasSameYear(text, source)) return undefined;
  if (kind !== kindOf(source)) return kind;
  return kind === 'number' && isReformatted(text, source) ? kind : undefined;
}

/** A spreadsheet counts days from 1900. These are the first of 1970 and the last of 2050. */
const SERIAL_NUMBERS = { first: 25_569, last: 55_153 };

/**
 * Whether a translator may have typed this whole number, such as `1` for `One`. That is not so if
 * it may be a date's serial number, or is what a spreadsheet makes of the source: `7` for `007`.
 */
export function mayBeTypedNumber(text: string, source: string): boolean {
  if (!/^\d{1,15}$/.test(text.trim())) return false;
  const number = Number(text);
  const isSerial = number >= SERIAL_NUMBERS.first && number <= SERIAL_NUMBERS.last;
  return !isSerial && kindOf(source) !== 'date' && number !== Number(source);
}
