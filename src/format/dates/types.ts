import type { UnplacedProblem } from '../../errors';
import type { Options } from '../intl';

/** A moment pattern, or `Intl.DateTimeFormat` options. */
export type DateFormat = string | Options;

/** Writes a value as a date. Without a zone, it uses the machine's. */
export type DateWriter = (
  value: unknown,
  zone: string | undefined,
  problems: UnplacedProblem[],
) => string;

/** A value that has been read as a date. */
export interface DateValue {
  /** Milliseconds since 1970. */
  instant: number;
  /**
   * Its offset from UTC in milliseconds, if that is not the zone's. This is so for a Moment with a
   * fixed offset, and for a time that daylight saving skips.
   */
  offset?: number;
  /** True if it was written without a time. */
  isDay?: boolean;
  /** The language of a Moment that has a locale of its own. */
  tag?: string;
}

/** What the main entry adds to the dates of `Intl`. The `lite` entry has no such library. */
export interface DateLibrary {
  patternWriter(pattern: string, tag: string): DateWriter;
  /** Whether the library knows more about a value than that it is an instant or ISO 8601 text. */
  knowsBetter(value: unknown, zone: string | undefined): boolean;
  /** Gives `undefined`, and adds a problem, for a value that is no date. */
  read(
    value: unknown,
    zone: string | undefined,
    problems: UnplacedProblem[],
  ): DateValue | undefined;
}
