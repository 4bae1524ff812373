import { PATTERN_LITERALS, TO_THE_MINUTE, YEAR_AND_DAY } from '../format/dates/options';
import type { Options } from '../format/intl';
import { memoize } from '../memoize';

/** What a moment pattern asks for. */
export interface Pattern {
  text: string;
  /** The text without its literals. */
  tokens: string;
  hasMonthBesideDay: boolean;
  showsZone: boolean;
  /** The text, cut before and after each local format: `LL [at] LT` has three pieces. */
  pieces: string[];
}

const SHORT_WITH_TIME = { ...YEAR_AND_DAY, month: 'short', ...TO_THE_MINUTE };

/** moment's local formats, each with the `Intl` options that come closest. */
export const LOCAL_FORMATS: Record<string, Options> = {
  LT: { timeStyle: 'short' },
  LTS: { timeStyle: 'medium' },
  L: { year: 'numeric', month: '2-digit', day: '2-digit' },
  LL: { ...YEAR_AND_DAY, month: 'long' },
  LLL: { dateStyle: 'long', timeStyle: 'short' },
  LLLL: { dateStyle: 'full', timeStyle: 'short' },
  l: { ...YEAR_AND_DAY, month: 'numeric' },
  ll: { ...YEAR_AND_DAY, month: 'short' },
  lll: SHORT_WITH_TIME,
  llll: { ...SHORT_WITH_TIME, weekday: 'short' },
};

/** `[text]`, or a local format such as `LT` or `LL`, which may be escaped. */
const LITERAL_OR_LOCAL_FORMAT = /\[[^[]*\]|\\?(?:LTS?|L{1,4}|l{1,4})/g;
/** `D MMMM`, `Do MMM` or `MMMM D`. */
const MONTH_BESIDE_DAY = /D[oD]?[\s.,-]*MMM|MMM\s+D/;
/** Finnish `MMMM[ta]` adds an ending of its own to the month. */
const MONTH_WITH_ENDING = /M\[\w/;
/** Offsets, zones and timestamps. An application may also have put one into a local time format. */
const ZONE_TOKENS = /[ZzXx]|LT|LLL|lll/;

function piecesOf(text: string): string[] {
  const pieces = [];
  let position = 0;
  for (const { 0: token, index } of text.matchAll(LITERAL_OR_LOCAL_FORMAT)) {
    if (!LOCAL_FORMATS[token]) continue;
    pieces.push(text.slice(position, index), token);
    position = index + token.length;
  }
  return [...pieces, text.slice(position)].filter(Boolean);
}

/** An empty pattern gives moment's default, ISO 8601. */
export const readPattern = memoize((text): Pattern => {
  const tokens = text.replace(PATTERN_LITERALS, '');
  return {
    text,
    tokens,
    hasMonthBesideDay: MONTH_BESIDE_DAY.test(text) && !MONTH_WITH_ENDING.test(text),
    showsZone: !text || ZONE_TOKENS.test(tokens),
    pieces: piecesOf(text),
  };
});
