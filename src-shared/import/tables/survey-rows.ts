import { MAX_CROWD, type Respondent } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { sameId } from '@shared/basics/ids'
import { fromHundredths, toHundredths, within } from '@shared/basics/units'
import { decimalSignOf, readAmount } from '@shared/bids/amount'
import { sizeBounds, type Building } from '@shared/building/building'
import { labelledDirectory, labelOf } from '@shared/building/labels'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { textOf, valueIn, type Cell } from '../table'
import { SURVEY_COLUMNS, type SurveyField } from './column-sets'
import { faultOf, type MappedRow } from './rows'

const NO_WISH = /^(|-|–|any|no preference|geen( voorkeur)?|maakt niet uit|n\.?v\.?t\.?)$/i

function sizeIn(cell: Cell): string | number {
  const value = valueIn(cell)
  return typeof value === 'string' ? value.replace(/\s*m[2²]$/i, '') : value
}

/** Each row of a survey of interested tenants. */
export function readSurveyRows(building: Building, rows: readonly MappedRow<SurveyField>[]): Result<Respondent>[] {
  const sign = decimalSignOf(rows.flatMap(({ cells }) => [valueIn(cells.budget), sizeIn(cells.area)]))
  const floors = labelledDirectory(building.floors, building.labels.floor)
  return rows.map((row, i): Result<Respondent> => {
    const { cells } = row
    const emptyField = SURVEY_COLUMNS.needed.find((field) => textOf(cells[field]) === '')
    const fault =
      faultOf(row) ?? (emptyField && message('table.emptyCell', { column: message(`column.${emptyField}`) }))
    if (fault) return fail(fault)
    if (i >= MAX_CROWD) return fail(message('survey.tooMany', { limit: MAX_CROWD }))
    const type = building.types.find(textOf(cells.type))
    if (!type)
      return fail(
        message('survey.unknownType', {
          text: textOf(cells.type),
          choices: building.types.all.map(({ id }) => building.labels.type(id)),
        }),
      )
    const floorText = textOf(cells.floor).replaceAll('\u00a0', ' ')
    const namesakes = building.floors.filter(({ plan }) =>
      [plan.name, ...Object.values(labelOf('floor', plan.name, plan.label))].some((name) => sameId(name, floorText)),
    )
    if (!floors.find(floorText) && namesakes.length > 1)
      return fail(message('survey.whichFloor', { text: floorText, choices: namesakes.map(({ label }) => label) }))
    const floor = floors.find(floorText) ?? namesakes[0]
    if (!floor && !NO_WISH.test(floorText))
      return fail(
        message('survey.unknownFloor', {
          text: floorText,
          choices: building.floors.slice(0, 8).map(({ label }) => label),
        }),
      )
    const area = readAmount(sizeIn(cells.area), row.sign ?? sign)
    if (!area.ok || area.value === 0) return fail(message('survey.noSize', { text: textOf(cells.area) }))
    const budget = readAmount(valueIn(cells.budget), row.sign ?? sign)
    if (!budget.ok) return budget
    return ok({
      type: type.id,
      area: fromHundredths(area.value),
      floor: floor?.id,
      budget: fromHundredths(budget.value),
    })
  })
}

/** Whether the rules let this answer's type have a space of about its size. */
export function isSizeAllowed({ types, spaceArea }: Building, { type, area }: Respondent): boolean {
  const { min, max } = sizeBounds(assertDefined(types.find(type)))
  return within(toHundredths(area), { min, max: Math.min(max, spaceArea.max) })
}
