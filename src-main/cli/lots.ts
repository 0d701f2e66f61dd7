import { sum } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import { distance } from '@shared/building/geometry'
import type { ImportedLot } from '@shared/import/rooms/furnish'
import type { ImportWarning } from '@shared/import/rooms/storey'
import { formatsFor, say } from '@shared/messages'
import { language, t, tabulate, tell } from './terminal'

export function namesIn(list = ''): string[] {
  return list
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean)
}

/** A lot as the commands give it in JSON. */
export function lotJson({ id, outline, area, doors, windows }: ImportedLot): object {
  return { id, outline, area: fromHundredths(area), doors, windows }
}

/** The warnings as the commands give them in JSON. They are listed on standard error too. */
export function reportWarnings(warnings: readonly ImportWarning[]): object[] {
  tell(...warnings.map(({ text }) => text))
  return warnings.map(({ code, count, text }) => ({ code, count, message: say(language, text) }))
}

export function lotsInWords(lots: readonly ImportedLot[]): string[] {
  const { area, metres } = formatsFor(language)
  const rows = lots.map((lot) => [
    lot.id ?? '',
    area(lot.area),
    t('lots.doors', { count: lot.doors.length }),
    t('lots.windows', { length: metres(sum(lot.windows, (window) => distance(...window))) }),
  ])
  return [...tabulate(rows, [1]), t('lots.total', { count: lots.length, area: sum(lots, (lot) => lot.area) })]
}
