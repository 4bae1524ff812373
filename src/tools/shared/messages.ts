// The parts from which the tools build what they tell the user.
import { quote } from '../../values';

/** Something that a command tells the user, and that does not stop it. */
export interface Notice {
  message: string;
  /** What to say after their number if there are many like it: "files were skipped". */
  kind: string;
}

/** A function's result as its command needs it, with the kind of each notice. */
export type WithKinds<Result> = Omit<Result, 'notices'> & { notices: Notice[] };

export const noticesOfKind = (kind: string, messages: string[]): Notice[] =>
  messages.map((message) => ({ kind, message }));

export const messagesOf = (notices: Notice[]): string[] => notices.map(({ message }) => message);

export const SHOWN_ITEMS = 10;

/** Items for a message, which stays short however many there are: "a, b and 3 more". */
export function listOf(items: string[], most = SHOWN_ITEMS): string {
  const more = items.length > most ? ` and ${items.length - most} more` : '';
  return items.slice(0, most).join(', ') + more;
}

const SHOWN_COUNTS = 5;

/** The counts that a plural form is for, which may go on for ever: "1, 21, 31, 41, 51, …". */
export const listCounts = (counts: number[]): string =>
  counts.slice(0, SHOWN_COUNTS).join(', ') + (counts.length > SHOWN_COUNTS ? ', …' : '');

const SHOWN_CHARACTERS = 60;

/** A text in quotes, which is cut short if it is long. */
export function quoteStart(text: string): string {
  const start = [...text].slice(0, SHOWN_CHARACTERS).join('');
  return quote(start === text ? text : `${start}…`);
}
