import type { Stationery } from '../auction/state/stationery'
import { sameId } from '../basics/ids'
import type { Use } from '../building/setup'
import { message, say, type Language } from '../messages'
import { PLACEHOLDER_NAMES, placeholderIn, type Placeholder } from './placeholders'

/** The neutral text, with an article for each charge that the use has. */
export function defaultClauses(language: Language, use?: Partial<Use>): string {
  const names = Object.fromEntries(PLACEHOLDER_NAMES.map((name) => [name, placeholderIn(language, name)])) as Record<
    Placeholder,
    string
  >
  const articles = [
    message('clauses.opening', names),
    use?.serviceChargesPerM2 && message('clauses.serviceCharges', names),
    use?.vatPercent && message('clauses.vat', names),
    use?.depositMonths && message('clauses.deposit', names),
    message('clauses.closing', names),
  ]
  return articles.flatMap((article) => (article ? say(language, article) : [])).join('\n\n')
}

/** The text that staff wrote for this use alone. */
export function clausesForUse({ clausesByUse = {} }: Stationery, language: Language, use: Use): string | undefined {
  return Object.entries(clausesByUse).find(([id]) => sameId(id, use.id))?.[1][language]
}

export function clausesOf(stationery: Stationery, language: Language, use?: Use): string {
  return (
    (use && clausesForUse(stationery, language, use)) ?? stationery.clauses[language] ?? defaultClauses(language, use)
  )
}
