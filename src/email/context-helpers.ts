// These helpers are called without arguments, so `{{throw}}` may also mean a property of the context.
import { LocaleError } from '../errors';
import { type Helper, type Runtime, takeCall } from '../helpers/helper';
import { entryOf, isObject, toText } from '../values';

/** `{{throw "why"}}`. As in handlebars-helperized, `details.hash` has the named arguments. */
export const throwHelper: Helper = (...args) => {
  const details = takeCall(args);
  const message = toText(args[0] ?? 'The template called {{throw}}.');
  throw Object.assign(new LocaleError('invalid-template', message), { details });
};

/** Registers a helper that gives way if it has no arguments and the context has its name. */
export function registerUnlessInContext(runtime: Runtime, name: string, helper: Helper): void {
  runtime.registerHelper(name, function (...args) {
    const positional = [...args];
    const call = takeCall(positional);
    const hasArguments = positional.length > 0 || Object.keys(call.hash).length > 0;
    if (hasArguments || !isObject(this) || !(name in this)) return helper.apply(this, args);

    const property = entryOf(this, name);
    const value: unknown = typeof property === 'function' ? property.call(this, call) : property;
    // Handlebars has this helper render a block over a property, as in `{{#throw}}…{{/throw}}`.
    return call.fn
      ? (runtime.helpers!.blockHelperMissing as Helper).call(this, value, call)
      : value;
  });
}
