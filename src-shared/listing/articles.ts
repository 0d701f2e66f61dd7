/** Splits a text into clauses at its empty lines. The first line of a clause with several is its heading. */
export function articlesOf(text: string): { heading: string; body: string }[] {
  return text
    .split(/\n\s*\n/)
    .filter((clause) => clause.trim() !== '')
    .map((clause) => {
      const [first = '', ...rest] = clause.trim().split('\n')
      return rest.length > 0 ? { heading: first, body: rest.join('\n') } : { heading: '', body: first }
    })
}
