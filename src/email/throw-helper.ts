import { LocaleError, toText } from '../errors';
import { type Helper, takeCall } from '../helpers/helper';

/** `{{throw "why"}}`. As in handlebars-helperized, `details.hash` has the named arguments. */
export const throwHelper: Helper = (...args) => {
  const details = takeCall(args);
  const message = toText(args[0] ?? 'The template called {{throw}}.');
  throw Object.assign(new LocaleError('invalid-template', message), { details });
};
