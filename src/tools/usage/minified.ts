// A minifier names functions `t`, so a bundle is full of calls such as `t("./utils")`.
import { linesOf } from '../../locale/bytes';

const MINIFIED_NAME = /[.-]min\.[cm]?js$/i;
const STRING = /"[^"\n]*"|'[^'\n]*'|`[^`]*`/g;
const SAMPLE_LENGTH = 200_000;
const LONG_LINE = 250;

/**
 * `,t(` or `;e.push(`: a call with no space before it. Long data or regular expressions have none.
 */
const TIGHT_CALL = /[,;={][\w$.]{1,40}\(/g;

function isPacked(line: string): boolean {
  const count = (pattern: RegExp): number => line.match(pattern)?.length ?? 0;
  return line.length > LONG_LINE && count(TIGHT_CALL) >= 3 && count(/[,;=] /g) < line.length / 100;
}

/** By its name, or else because packed lines make up most of its code. */
export function isMinified(file: string, source: string): boolean {
  if (MINIFIED_NAME.test(file)) return true;
  // Handwritten code may have very long strings, such as images, so those do not count.
  const lines = linesOf(source.slice(0, SAMPLE_LENGTH).replace(STRING, '""'));
  const code = lines.filter((line) => !/^\s*(\/\/|\/?\*)/.test(line) || isPacked(line));
  return code.filter(isPacked).join('').length > code.join('').length / 2;
}
