import type { DateFormat } from '../format/dates/types';
import type { Currency } from '../format/money';
import type { NumberSection } from '../format/number';
import { isObject } from '../values';
import { isName } from './names';

/** `null` is a phrase that is not translated yet. */
export interface Phrases {
  [key: string]: string | null | Phrases | (string | null | Phrases)[];
}

export interface Formatting {
  /** The separators and the number of decimals. Set all three, because they replace `Intl`'s. */
  number?: NumberSection;
  /** Each format is a moment pattern, or an object of `Intl.DateTimeFormat` options. */
  datetime?: Record<string, DateFormat>;
  /** `default` names another entry or an ISO 4217 code. */
  money?: Record<string, Currency | string>;
}

/** The content of a locale file that is not a bare catalog of phrases. */
export interface LocaleDefinition {
  /** Such as `en-GB`. It decides which language's rules are used. */
  name?: string;
  /** The locale that supplies the phrases and formatting that this one lacks. */
  extends?: string;
  /** Texts with `%{placeholders}`, which may be in groups. */
  phrases?: Phrases;
  /** Your own formats. Any that you leave out come from `Intl`. */
  formatting?: Formatting;
}

/** The name of the locale that a definition extends. Anything but a locale name is ignored. */
export const parentNameOf = (definition: LocaleDefinition): string | undefined =>
  isName(definition.extends) ? definition.extends : undefined;

/** Such as `en`, `fil` or `pt_BR`, and not a word such as `Extends`. */
const LANGUAGE_TAG = /^[a-z]{2,3}([-_]\w+)*$/;

/** The locale that a bare catalog seems meant to extend. There, `extends` is only a phrase. */
export const strayParentOf = ({ extends: value }: Phrases): string | undefined =>
  typeof value === 'string' && LANGUAGE_TAG.test(value) ? value : undefined;

const SECTIONS = ['number', 'datetime', 'money'];

/** The one rule that tells a file of nothing but phrases from a definition. */
export function isBareCatalog(content: unknown): content is Phrases {
  if (!isObject(content) || Array.isArray(content)) return false;
  const { phrases, formatting } = content;
  if ('phrases' in content && typeof phrases !== 'string') return false;

  // `"formatting": { "bold": "Bold" }` is a group of phrases, and so is `{ "number": "Number" }`.
  const members = isObject(formatting) ? Object.entries(formatting) : [];
  const sections = members.filter(
    ([name, value]) => SECTIONS.includes(name) && typeof value !== 'string',
  );
  if (sections.some(([, value]) => value != null)) return false;

  const fields = ['name', 'extends'];
  const isEmptyFormatting = isObject(formatting)
    ? sections.length === members.length
    : formatting === null;
  if (isEmptyFormatting) fields.push('formatting');
  return Object.keys(content).some((key) => !fields.includes(key));
}
