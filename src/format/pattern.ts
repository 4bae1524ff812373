import { DAY, MINUTE } from './date-options';
import type { Options } from './intl';
import { memoize } from './memoize';

/** What a moment pattern asks for. */
export interface Pattern {
  text: string;
  /** The text without its literals. */
  tokens: string;
  hasMonthBesideDay: boolean;
  showsZone: boolean;
  /** The text cut at `L` and its kin, with `Intl`'s options in the place of each. */
  pieces: (string | Options)[];
}

const SHORT_WITH_TIME = { ...DAY, month: 'short', ...MINUTE };

export const LOCAL_FORMATS: Record<string, Options> = {
  LT: { timeStyle: 'short' },
  LTS: { timeStyle: 'medium' },
  L: { year: 'numeric', month: '2-digit', day: '2-digit' },
  LL: { ...DAY, month: 'long' },
  LLL: { dateStyle: 'long', timeStyle: 'short' },
  LLLL: { dateStyle: 'full', timeStyle: 'short' },
  l: { ...DAY, month: 'numeric' },
  ll: { ...DAY, month: 'short' },
  lll: SHORT_WITH_TIME,
  llll: { ...SHORT_WITH_TIME, weekday: 'short' },
};

const LITERALS = /\[[^[]*\]|\\./g;
const LITERAL_OR_LOCAL_FORMAT = /\[[^[]*\]|\\?(?:LTS?|L{1,4}|l{1,4})/g;
/** `MMMM[ta]` adds an ending of its own. */
const MONTH_BESIDE_DAY = /^(?!.*M\[\w).*(D[oD]?[\s.,-]*MMM|MMM\s+D)/s;
/** An application may have put a zone into moment's formats for a time. */
const ZONE_TOKENS = /[ZzXx]|LT|LLL|lll/;

function piecesOf(text: string): Pattern['pieces'] {
  const pieces = [];
  let position = 0;
  for (const { 0: token, index } of text.matchAll(LITERAL_OR_LOCAL_FORMAT)) {
    const options = LOCAL_FORMATS[token];
    if (!options) continue;
    pieces.push(text.slice(position, index), options);
    position = index + token.length;
  }
  return [...pieces, text.slice(position)].filter(Boolean);
}

/** An empty pattern gives moment's default, ISO 8601. */
export const readPattern = memoize((text): Pattern => {
  const tokens = text.replace(LITERALS, '');
  return {
    text,
    tokens,
    hasMonthBesideDay: MONTH_BESIDE_DAY.test(text),
    showsZone: !text || ZONE_TOKENS.test(tokens),
    pieces: piecesOf(text),
  };
});
