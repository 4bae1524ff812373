// The rules for calls of `D` and `M`.
import { languageOf } from '../../format/language';
import { Formats } from '../../locale/formats';
import type { Catalog } from '../catalog/catalog';
import type { FormatCall, SwappedCall } from '../usage/found';
import { error, type PlacedFinding, warning } from './finding';

const ARGUMENTS = {
  datetime: { order: 'the format first and then the date', example: "'long' date" },
  money: { order: 'the currency first and then the amount', example: "'EUR' amount" },
};

export function orderFinding({ section, helper, file, line }: SwappedCall): PlacedFinding {
  const { order, example } = ARGUMENTS[section];
  const message = `${helper} takes its arguments in this order: ${order}, as in {{${helper} ${example}}}`;
  return { ...warning('argument-order', message), file, line };
}

/** The calls whose format is not in the file, not in its parents, and not known to `Intl`. */
export function unknownFormatFindings(catalog: Catalog, calls: FormatCall[]): PlacedFinding[] {
  const { locale } = catalog;
  const formats = new Formats(catalog.definition, languageOf(catalog.name));
  formats.inherit(catalog.lineage.slice(1).map(({ definition }) => definition));
  const isKnown = ({ section, key }: FormatCall): boolean => {
    if (section === 'datetime') return !!formats.date(key);
    const currency = key === 'default' ? formats.defaultCurrency : key;
    return !!currency && !!formats.money(currency);
  };

  // A `formatting` section makes a file a definition, which ignores phrases at its top level.
  const advice = catalog.isBare ? '. To add that section, move its phrases under "phrases"' : '';
  return calls
    .filter((call) => !isKnown(call))
    .map(({ section, key, file, line }) => {
      const message = `is not defined by formatting.${section} of ${locale}${advice}`;
      return { ...error('unknown-format', message), file, line, locale, key };
    });
}
