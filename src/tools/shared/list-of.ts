/** Items for a message, which stays short however many there are: "a, b and 3 more". */
export function listOf(items: string[], most = 10): string {
  const more = items.length > most ? ` and ${items.length - most} more` : '';
  return items.slice(0, most).join(', ') + more;
}
