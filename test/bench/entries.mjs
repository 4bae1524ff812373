import { Renderer as Helperized } from '@restorecommerce/handlebars-helperized';
import Handlebars from 'handlebars';
import handlebarsI18n from 'handlebars-i18n';
import intlPolyfill from 'intl';
import Renderer from 'madlib-locale/email';
import adapter from 'madlib-locale/i18next';
import * as contenders from './contenders.mjs';
import { compare, reportSpeed } from './measure.mjs';

const { I18NEXT_CALLS, tableOf } = contenders;

export async function benchmarkEntries() {
  // handlebars-i18n's polyfill throws on this page while it restores `RegExp.$1`. Off, it is faster.
  intlPolyfill.__disableRegExpRestore();
  console.log('The other entries: times as fast as the package that each replaces');
  const [ours, theirs] = [adapter, handlebarsI18n].map((library) =>
    library.init(Handlebars.create(), contenders.newI18next()).compile(tableOf(I18NEXT_CALLS)),
  );
  const page = await compare({ ours, theirs }, 40);
  reportSpeed('madlib-locale/i18next', page.ours, page.theirs);

  const template = tableOf([
    "{{t 'for' name=name}}",
    '{{df time}}',
    '{{nf2 weight}}',
    '{{nfc price}}',
  ]);
  for (const [name, style] of [
    ['madlib-locale/email', ''],
    ['madlib-locale/email, with a style', 'td { color: red }'],
  ]) {
    const [mail, original] = [Renderer, Helperized].map((Class) => {
      const renderer = new Class(template, '', style, { texts: { for: 'Ordered by {{name}}' } });
      return (context) => renderer.render(context);
    });
    const times = await compare({ mail, original }, 40);
    reportSpeed(name, times.mail, times.original, 1);
  }
}
