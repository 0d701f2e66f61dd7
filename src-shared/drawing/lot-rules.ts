import { idKey } from '../basics/ids'
import { sum, unique } from '../basics/lists'
import { fromHundredths, priceOfParts } from '../basics/units'
import { lotAllows, lotArea } from '../building/building'
import { freeLabel } from '../building/labels'
import type { LotPlan, Setup } from '../building/setup'
import type { Language } from '../messages'

/** Allows or bars a use on a lot. A lot that allows every use gets no `uses` field. */
export function withUse({ uses: all }: Setup, lot: LotPlan, use: string, isAllowed: boolean): LotPlan {
  const uses = all.map(({ id }) => id).filter((id) => (id === use ? isAllowed : lotAllows(lot, id)))
  return { ...lot, uses: uses.length < all.length ? uses : undefined }
}

export function haveSameRules(a: LotPlan, b: LotPlan): boolean {
  const rulesOf = ({ uses, reservePerM2 }: LotPlan): string => JSON.stringify([uses?.map(idKey).sort(), reservePerM2])
  return rulesOf(a) === rulesOf(b)
}

/**
 * The rules of a merged lot: the uses that all its lots allow, a reserve price no lower than their sum, and every note.
 */
export function mergedRules(setup: Setup, lots: readonly LotPlan[]): Pick<LotPlan, 'uses' | 'reservePerM2' | 'note'> {
  const uses = setup.uses.map(({ id }) => id).filter((id) => lots.every((lot) => lotAllows(lot, id)))
  const rates = unique(lots.map(({ reservePerM2 }) => reservePerM2))
  const price = priceOfParts(lots.map((lot) => [lotArea(lot), lot.reservePerM2 ?? setup.auction.reservePerM2]))
  const mean = fromHundredths(Math.ceil((100 * price) / sum(lots, lotArea)))
  const notes = lots.flatMap(({ note }) => freeLabel(note) ?? [])
  const noteIn = (language: Language): string => unique(notes.map((note) => note[language])).join('; ')
  return {
    ...(uses.length < setup.uses.length && { uses }),
    ...(rates.length > 1 && { reservePerM2: mean }),
    ...(notes.length > 0 && { note: { en: noteIn('en'), nl: noteIn('nl') } }),
  }
}
