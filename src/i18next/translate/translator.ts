// `i18next.t` keeps a call's interpolation options on an interpolator that all calls share, and
// most versions leave them there if the call throws. So each of our calls gets its own.
import type { Options } from '../../format/intl';
import { memoize } from '../../format/memoize';
import { pluginPrintingWith } from './format-plugin';
import {
  exists,
  type I18next,
  type InstanceOptions,
  internalsOf,
  type Interpolation,
  type Interpolator,
  keyAsText,
  type NestedCall,
  type Translator,
} from './instance';
import { mapTexts } from './result';
import { type SyntaxEscaper, syntaxEscaper } from './syntax';
import { printingWith, type PrintValue } from './values';

export interface TranslateCall {
  key: unknown;
  /** The values and i18next's options, without `interpolation`. */
  options: Options;
  settings: Interpolation;
  print: PrintValue;
  /** False if the application has asked for its values as they are. */
  escapesValues: boolean;
}

/**
 * An interpolator with these options. It inherits the rest, since constructing one is very slow.
 */
function interpolatorLike(shared: Interpolator, options: InstanceOptions): Interpolator {
  const own = Object.create(shared) as Interpolator;
  own.options = options;
  // `init` would reuse the inherited expressions, which remember how far they have searched.
  own.regexp = own.regexpUnescape = own.nestingRegexp = undefined;
  own.init(options);
  return own;
}

/** i18next does not export its function for escaping, so we take it from a new interpolator. */
const defaultEscapeOf = memoize(
  (prototype: Interpolator) => interpolatorLike(prototype, { interpolation: {} }).escape,
);

/** The application's interpolation options, with those of one call laid over them. */
export function settingsOf(i18next: I18next, given?: Interpolation): Interpolation {
  const { translator } = internalsOf(i18next);
  if (!translator) return { ...given };
  const { options, format } = translator.interpolator;
  // Only a clone has options that are not those of its interpolator.
  const ofClone = translator.options === options ? undefined : translator.options.interpolation;
  // This runs for every phrase, and `Object.assign` is faster here than spreading.
  const settings: Interpolation = Object.assign({}, options.interpolation, ofClone, given);
  settings.format = format;
  settings.escape ??= defaultEscapeOf(
    Object.getPrototypeOf(translator.interpolator) as Interpolator,
  );
  return settings;
}

function withInterpolation(
  options: InstanceOptions,
  interpolation: Interpolation,
): InstanceOptions {
  const copy = Object.create(options) as InstanceOptions;
  copy.interpolation = interpolation;
  return copy;
}

/** A translator that shares the instance's phrases and plugins, but has its own interpolator. */
function copyOf(shared: Translator, interpolation: Interpolation): Translator {
  const copy = Object.create(shared) as Translator;
  copy.options = withInterpolation(shared.options, interpolation);
  const options = withInterpolation(shared.interpolator.options, interpolation);
  copy.interpolator = interpolatorLike(shared.interpolator, options);
  copy.interpolator.format = interpolation.format!;
  return copy;
}

/** Lets a value be part of a nested key, as in `$t(status.{{code}})`, or of that call's options. */
function restoreNestedCalls(own: Translator, i18next: I18next, { restore }: SyntaxEscaper): void {
  const { interpolator } = own;
  const nest = interpolator.nest.bind(interpolator);
  const restoring =
    (translate: NestedCall, inherited: Options): NestedCall =>
    (key, options) => {
      const restored = { ...options };
      for (const [name, value] of Object.entries(options)) {
        const isFromPhrase = typeof value === 'string' && value !== inherited[name];
        if (isFromPhrase) restored[name] = restore(value);
      }
      // A key without a phrase is printed, so it has to stay escaped.
      const hasPhrase = restore(key) !== key && exists(i18next, restore(key), restored);
      return translate(hasPhrase ? restore(key) : key, restored);
    };
  interpolator.nest = (text, translate, options) =>
    nest(text, restoring(translate, options), options);
}

/**
 * What `i18next.t` gives, with each value printed by `print`. It changes nothing in the instance.
 */
export function callI18next(i18next: I18next, call: TranslateCall): unknown {
  const { options, settings } = call;
  const key = keyAsText(call.key);
  const { translator } = internalsOf(i18next);
  if (!translator) return i18next.t(key as never, options as never);

  const plugin = translator.i18nFormat?.parse && translator.i18nFormat;
  const syntax = call.escapesValues && !plugin ? syntaxEscaper(settings) : undefined;
  const print: PrintValue = syntax
    ? (text, isHtml) => syntax.escape(call.print(text, isHtml))
    : call.print;
  const own = copyOf(translator, Object.assign({}, settings, printingWith(print, settings)));
  if (plugin) own.i18nFormat = pluginPrintingWith(print, plugin);
  if (!syntax) return own.translate(key, options);

  restoreNestedCalls(own, i18next, syntax);
  return mapTexts(own.translate(key, options), syntax.restore);
}
