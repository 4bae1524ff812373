// The rules for the default text in a call such as `{{t 'pay' _='Pay now'}}`.
import { capitalize } from '../../format/capitalize';
import { SEPARATOR } from '../../format/plural';
import { type Phrase, textOfPhrase } from '../catalog/catalog';
import { quoteStart } from '../shared/messages';
import type { PhraseCall } from '../usage/found';
import { decodeEntities } from '../usage/html/elements';
import { wordingOf } from '../usage/html/words';
import { type RuleFinding, warning } from './finding';
import { firstMarkupIn } from './written-markup';

/** The default may be only one form of a plural, and may lack the phrase's markup. */
function saysSame(text: string, { forms }: Phrase, helper: string): boolean {
  const printed = (form: string): string => {
    const wording = decodeEntities(wordingOf(form));
    return helper === 'T' ? capitalize(wording, 'en') : wording;
  };
  const wordings = forms.map(printed);
  return text.split(SEPARATOR).every((form) => wordings.includes(printed(form)));
}

/** `phrase` is that of the source locale. */
export function defaultTextFinding(
  { helper, named }: PhraseCall,
  phrase?: Phrase,
): RuleFinding | undefined {
  const text = named.get('_');
  if (!text) return undefined;
  const markup = helper === '_html' && firstMarkupIn(text);
  if (markup) {
    const cause = `has ${quoteStart(markup)} in its default text, which _html escapes`;
    return warning('escaped-markup', `${cause}. Put the text in the source locale, and remove _=`);
  }
  // Which member of a group is printed depends on the context.
  if (!phrase || named.has('context') || saysSame(text, phrase, helper)) return undefined;
  const cause = `has the default text ${quoteStart(text)}, but the source locale's ${quoteStart(textOfPhrase(phrase))} is printed`;
  return warning('default-text', `${cause}. Write the same text in both, or remove the default`);
}
