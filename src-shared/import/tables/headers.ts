import { memoized } from '@shared/basics/lists'
import { textOf, type Cell } from '../table'

/** A header as a person wrote it. */
export interface ColumnHeader {
  readonly key: string
  /** The key without its hints and its number; empty where a hint says that it means something else. */
  readonly name: string
  readonly number?: number
  /** The words of a form's question, such as "Which lots do you want?". */
  readonly question?: readonly string[]
}

const LONGEST_HEADER = 200
const HINT =
  /\([^)]*\)?|\[[^\]]*\]?|(\n|:|,|\s[-–]\s).*|\b(ja ?\/ ?nee|yes ?\/ ?no|j\/n|y\/n|optioneel|optional|verplicht|required|per (maand|month)|p\/m|gewenste?|uw|your)\b/gs
/** `rent (per year)` is no monthly rent, and `rent (old)` no bid. */
const OTHER_MEANING =
  /jaar|year|annu|week|kwartaal|quarter|m²|m2|cent|x ?1\.?000|\b(oude?|old|vorige?|previous|huidige?|current|standing|staand|aantal|count|minim\w+|maxim\w+)\b/
const QUESTION =
  /\?|^(\d+[.)] *)?(what|which|how|enter|choose|please|wat|welke?|hoeveel|op welke?|voor welke?|vul|kies)\b.* .* /
const NUMBER = /^(\d{1,2})(?:e|de|ste|st|nd|rd|th)\b|(?<![\d])(\d{1,2})\W*$/

/** A header's text without case, spaces, punctuation, or a currency as in `Rent (€)`. */
export function headerKey(cell: Cell): string {
  return textOf(cell)
    .toLowerCase()
    .replace(/\(?(\bin )?(€|\beur(os?)?\b)\)?/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
}

export function readHeader(cell: Cell): ColumnHeader {
  const text = textOf(cell).slice(0, LONGEST_HEADER).toLowerCase()
  const withoutHints = text
    .replace(/[([](?:bod |bid )?(\d{1,2})[)\]]/, ' $1')
    .replace(HINT, ' ')
    .trim()
  const [, ordinal, trailing] = NUMBER.exec(withoutHints) ?? []
  const number = ordinal ?? trailing
  const name = headerKey(
    number ? withoutHints.replace(NUMBER, '').replace(/\b(bod|bid|keuze|choice)\b/, '') : withoutHints,
  )
  return {
    key: headerKey(text),
    name: OTHER_MEANING.test(text) ? '' : name,
    number: number ? Number(number) : undefined,
    question: QUESTION.test(text) && !OTHER_MEANING.test(text) ? text.match(/[\p{L}'’]+/gu)?.map(headerKey) : undefined,
  }
}

export const keysOf = memoized((headers: readonly string[]) => headers.map(headerKey))

const withPlurals = memoized(
  (headers: readonly string[]) =>
    new Set(keysOf(headers).flatMap((key) => ['', 's', 'es', 'en'].map((end) => key + end))),
)

export function meansOneOf({ name }: ColumnHeader, headers: readonly string[]): boolean {
  return withPlurals(headers).has(name)
}

/** The field that a question asks for: the first field that it names, where a longer phrase goes before a shorter. */
export function askedField<Field extends string>(
  { question = [] }: ColumnHeader,
  fields: readonly (readonly [Field, readonly string[]])[],
): Field | undefined {
  const phrases = question.flatMap((_, at) => [3, 2, 1].map((count) => question.slice(at, at + count).join('')))
  return phrases.flatMap((phrase) => fields.find(([, headers]) => withPlurals(headers).has(phrase))?.[0] ?? [])[0]
}
