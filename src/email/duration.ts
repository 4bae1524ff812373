/** Milliseconds in the unit of each token, largest first. */
const UNITS = Object.entries({ d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, S: 1 });
const TOKEN = /\[([^\]]*)\]|[Dd]+|[Hh]+|m+|s+|S+/g;

const unitOf = (token: string): string => (token[0] === 'S' ? 'S' : token[0]!.toLowerCase());

/**
 * A length of time by a pattern such as `H [h] m [min]`. The largest unit takes all that is left.
 */
export function formatDuration(milliseconds: number, pattern: string): string {
  const used = [...pattern.matchAll(TOKEN)].map(([token]) => unitOf(token));
  const counts = new Map<string, number>();
  let rest = Math.abs(milliseconds);
  for (const [unit, length] of UNITS.filter(([name]) => used.includes(name))) {
    counts.set(unit, Math.floor(rest / length));
    rest %= length;
  }
  const text = pattern.replace(TOKEN, (token, literal?: string) => {
    if (literal !== undefined) return literal;
    const count = String(counts.get(unitOf(token)));
    // After seconds, S is a decimal place, as in moment.
    return token[0] === 'S' && counts.has('s')
      ? count.padStart(3, '0').padEnd(token.length, '0').slice(0, token.length)
      : count.padStart(token.length, '0');
  });
  return milliseconds < 0 && [...counts.values()].some(Boolean) ? `-${text}` : text;
}
