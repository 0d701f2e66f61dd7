import { MAX_CROWD, type Respondent } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { eurosToCents } from '@shared/basics/cents'
import { sameId } from '@shared/basics/ids'
import { groupBy, minBy } from '@shared/basics/lists'
import { centsPerM2, fromHundredths, priceOf, toHundredths, within, type Area, type Cents } from '@shared/basics/units'
import { decimalSignOf, readAmount } from '@shared/bids/amount'
import { reserveRateOf, sizeBounds, type Building, type Floor } from '@shared/building/building'
import { labelledDirectory, labelOf } from '@shared/building/labels'
import type { BidderType } from '@shared/building/setup'
import { floorsAtStorey } from '@shared/building/storeys'
import { usualTypeNamed, usualTypeOf } from '@shared/building/usual-types'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { textOf, valueIn, type Cell } from '../table'
import { SURVEY_COLUMNS, type SurveyField } from './column-sets'
import { faultOf, type MappedRow } from './rows'

const NO_WISH = /^(|-|–|any|no preference|geen( voorkeur)?|maakt niet uit|n\.?v\.?t\.?)$/i

const FLOORS_NAMED = 8
/** In euros a month. A lower budget was meant per m², or is a slip. */
const LEAST_BUDGET_PER_M2 = 1
const MONTHS = 12

function sizeIn(cell: Cell): string | number {
  const value = valueIn(cell)
  return typeof value === 'string' ? value.replace(/\s*m[2²]$/i, '') : value
}

function readType({ types, labels }: Building, text: string): Result<BidderType> {
  const usualType = usualTypeNamed(text)
  const [meantType, otherType] = types.all.filter((type) => usualType && usualTypeOf(type) === usualType)
  const type = types.find(text) ?? (otherType ? undefined : meantType)
  if (type) return ok(type)
  return fail(message('survey.unknownType', { text, choices: types.all.map(({ id }) => labels.type(id)) }))
}

/** Undefined where the respondent has no wish. */
function readFloor({ floors, labels }: Building, text: string): Result<Floor | undefined> {
  const byLabel = labelledDirectory(floors, labels.floor).find(text)
  if (byLabel || NO_WISH.test(text)) return ok(byLabel)
  const namesakes = floors.filter(({ plan }) =>
    [plan.name, ...Object.values(labelOf('floor', plan.name, plan.label))].some((name) => sameId(name, text)),
  )
  const buildings = [...groupBy(floors, ({ plan }) => plan.building).values()]
  const meantFloors = namesakes.length > 0 ? namesakes : buildings.flatMap((each) => floorsAtStorey(each, text))
  if (meantFloors.length === 1) return ok(meantFloors[0])
  return meantFloors.length > 1
    ? fail(message('survey.whichFloor', { text, choices: meantFloors.map(({ label }) => label) }))
    : fail(message('survey.unknownFloor', { text, choices: floors.slice(0, FLOORS_NAMED).map(({ label }) => label) }))
}

/** The lowest reserve price of so much area, anywhere in the building. */
function lowestReserveOf(building: Building, area: Area): Cents {
  const cheapestLot = minBy(building.lots.all, (lot) => reserveRateOf(building, lot))
  return priceOf(area, cheapestLot ? reserveRateOf(building, cheapestLot) : building.setup.auction.reservePerM2)
}

/** Each row of a survey of interested tenants. */
export function readSurveyRows(building: Building, rows: readonly MappedRow<SurveyField>[]): Result<Respondent>[] {
  const sign = decimalSignOf(rows.flatMap(({ cells }) => [valueIn(cells.budget), sizeIn(cells.area)]))
  return rows.map((row, i): Result<Respondent> => {
    const { cells } = row
    const emptyField = SURVEY_COLUMNS.needed.find((field) => textOf(cells[field]) === '')
    const fault =
      faultOf(row) ?? (emptyField && message('table.emptyCell', { column: message(`column.${emptyField}`) }))
    if (fault) return fail(fault)
    if (i >= MAX_CROWD) return fail(message('survey.tooMany', { limit: MAX_CROWD }))
    const type = readType(building, textOf(cells.type))
    if (!type.ok) return type
    const floor = readFloor(building, textOf(cells.floor).replaceAll('\u00a0', ' '))
    if (!floor.ok) return floor
    const size = readAmount(sizeIn(cells.area), row.sign ?? sign)
    if (!size.ok || size.value === 0) return fail(message('survey.noSize', { text: textOf(cells.area) }))
    const budget = readAmount(valueIn(cells.budget), row.sign ?? sign)
    if (!budget.ok) return budget
    const area = toHundredths(fromHundredths(size.value))
    if (budget.value < priceOf(area, LEAST_BUDGET_PER_M2))
      return fail(message('survey.budgetPerM2', { budget: budget.value, area }))
    return ok({
      type: type.value.id,
      area: fromHundredths(area),
      floor: floor.value?.id,
      budget: fromHundredths(budget.value),
    })
  })
}

/** Why someone who gave this answer may not bid at all, or why the answer looks like a slip. */
export function doubtsAbout(building: Building, answer: Respondent): Message[] {
  const area = toHundredths(answer.area)
  const budget = eurosToCents(answer.budget)
  const { min, max } = sizeBounds(assertDefined(building.types.find(answer.type)))
  const reserve = lowestReserveOf(building, area)
  return [
    within(area, { min, max: Math.min(max, building.spaceArea.max) }) ? [] : message('survey.oddSize'),
    budget < reserve ? message('survey.belowReserve', { area, reserve }) : [],
    reserve > 0 && budget >= MONTHS * reserve
      ? message('survey.budgetPerYear', { rate: centsPerM2(budget, area) })
      : [],
  ].flat()
}
