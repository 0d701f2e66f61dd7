import { idKey } from '@shared/basics/ids'
import { groupBy } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import { decimalSignOf, readAmount, type DecimalSign } from '@shared/bids/amount'
import { idsIn, lotsIn } from '@shared/bids/id-lists'
import { unknownLot } from '@shared/bids/unknown-ids'
import type { Building } from '@shared/building/building'
import { keyOfCap } from '@shared/building/caps'
import type { RentCap, Setup } from '@shared/building/setup'
import { lotIds, spaceByIds, spaceFault } from '@shared/building/space'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { textOf, valueIn, type Cell } from '../table'
import type { CapField } from './column-sets'
import { faultOf, type MappedRow } from './rows'

/** A key for a cap's space and uses. A new cap replaces an old cap with the same key. */
export function subjectOf(building: Building, cap: RentCap): string {
  return JSON.stringify([keyOfCap(building, cap), cap.uses?.map(idKey).sort()])
}

export function readCap(
  building: Building,
  cells: Readonly<Record<CapField, Cell>>,
  sign: DecimalSign | null = null,
): Result<RentCap> {
  const lots = lotsIn(textOf(cells.lots), building)
  if (lots.length === 0) return fail(message('table.emptyCell', { column: message('column.lots') }))
  const unknownLotId = lots.find((id) => !building.lots.find(id))
  if (unknownLotId !== undefined) return fail(unknownLot(building, unknownLotId))
  const space = spaceByIds(building, lots)
  const fault = spaceFault(building, space)
  if (fault) return fail(fault)
  const namedUses = idsIn(textOf(cells.use), building.uses)
  const unknownUse = namedUses.find((id) => !building.uses.find(id))
  if (unknownUse !== undefined) return fail(message('caps.unknownUse', { use: unknownUse }))
  const uses = building.uses.all
    .filter((use) => namedUses.some((id) => building.uses.find(id) === use))
    .map(({ id }) => id)
  const rent = readAmount(valueIn(cells.maxRent), sign)
  if (!rent.ok) return rent
  return ok({ lots: lotIds(space), maxRent: fromHundredths(rent.value), ...(uses.length > 0 && { uses }) })
}

/** The cap on each row; null for a row whose rent is left empty. */
export function readCapRows(building: Building, rows: readonly MappedRow<CapField>[]): (Result<RentCap> | null)[] {
  const sign = decimalSignOf(rows.map(({ cells }) => valueIn(cells.maxRent)))
  const rowCaps = rows.map((row) => {
    const fault = faultOf(row)
    if (!row.fault && textOf(row.cells.maxRent) === '') return null
    return fault ? fail(fault) : readCap(building, row.cells, row.sign ?? sign)
  })
  const caps = rowCaps.flatMap((cap) => (cap?.ok ? cap.value : []))
  const bySubject = groupBy(caps, (cap) => subjectOf(building, cap))
  const isContested = (cap: RentCap): boolean =>
    bySubject.get(subjectOf(building, cap))?.some(({ maxRent }) => maxRent !== cap.maxRent) === true
  return rowCaps.map((cap) => (cap?.ok && isContested(cap.value) ? fail(message('caps.twice')) : cap))
}

export function withCaps(building: Building, added: readonly RentCap[]): Setup {
  const allCaps = [...(building.setup.rentCaps ?? []), ...added]
  return { ...building.setup, rentCaps: [...new Map(allCaps.map((cap) => [subjectOf(building, cap), cap])).values()] }
}
