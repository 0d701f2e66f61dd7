import writeXlsxFile, { type Feature } from 'write-excel-file/universal'
import {
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
  sanitizeAttributeValue,
  sanitizeTextContent,
} from 'write-excel-file/utility'
import { competingBook } from '../auction/activity'
import { raiseToKeepAlive } from '../auction/rights'
import { type Auction } from '../auction/state'
import { joinIds, LIST_SEPARATOR, type Directory } from '../basics/ids'
import { unique } from '../basics/lists'
import { typeOf, type StandingBid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { openCeilingOf } from '../bids/instructions'
import { extrasOf, usesOf } from '../building/building'
import { editionOf } from '../building/edition'
import { placeableSpaces } from '../building/placeable-list'
import { textIn } from '../building/practice'
import { reservePrice, type Space } from '../building/space'
import { numberOfSpace } from '../building/space-numbers'
import { usesOpenTo } from '../building/suitability'
import { bidColumnsOf, fieldsOf, instructionFieldsOf } from '../import/tables/column-sets'
import { message, wordsFor, type Language, type Words } from '../messages'
import { headerOf, instructionCells, type Sheet, type SheetCell } from './sheets'
import { TEXT_FORMAT, worksheetOf } from './write'

const BLANK_ROWS = 1000
const ROWS_FOR_NEW_BIDS = 40
/** With more spaces, the list would be of no use and the workbook slow. */
const MOST_SPACES = 20_000

interface CellValidation {
  readonly column: string
  readonly type: 'list' | 'custom'
  readonly formula: string
  /** A warning lets the entry through, since lots and extras may be written in other ways too. */
  readonly style: 'stop' | 'warning'
  readonly error: string
}

/** The library writes no data validation, so it is added to the first sheet's XML (ECMA-376, 18.3.1.32). */
function validationFeature(validations: readonly CellValidation[], lastRow: number): Feature<Blob> {
  const rules = validations.map(
    ({ column, type, formula, style, error }) =>
      `<dataValidation type="${type}" errorStyle="${style}" allowBlank="1" showErrorMessage="1" error="${sanitizeAttributeValue(error)}" sqref="${column}2:${column}${lastRow}"><formula1>${sanitizeTextContent(formula)}</formula1></dataValidation>`,
  )
  const xml = `<dataValidations count="${rules.length}">${rules.join('')}</dataValidations>`
  const order = getOrderOfSiblings('xl/worksheets/sheet{id}.xml', 'worksheet') ?? []
  return {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transform: (content, _, { sheetIndex }) =>
            sheetIndex === 0
              ? insertElementMarkupAccordingToOrderOfSiblings(content, xml, order, 'worksheet')
              : content,
        },
      },
    },
  }
}

/** A bidder's standing bids, and what keeps each alive. */
function standingRows(auction: Auction, bidder: Bidder | undefined, { t, say }: Words): SheetCell[][] {
  const bids = bidder && auction.rounds.length > 0 ? (competingBook(auction).get(bidder.id) ?? []) : []
  const instructionFields = instructionFieldsOf(auction.building.setup)
  const { labels } = auction.building
  const noteOn = (bid: StandingBid): SheetCell => {
    const { least, isAboveCap, isAtCap } = raiseToKeepAlive(auction, bid)
    if (isAtCap) return t('status.atCap')
    if (isAboveCap) return t('bidders.aboveCap')
    if (bid.frozen) return t('status.frozen')
    return least === null ? '' : { hundredths: least }
  }
  return bids.map((bid) => {
    const extras = joinIds(bid.extras)
    return [
      bid.bidder,
      bid.space.key,
      { hundredths: bid.rent },
      choiceOf(auction.building.uses, bid.use.id, say(labels.use(bid.use.id))),
      bid.shaft?.id ?? '',
      extras,
      // A ceiling that is reached would stand in the way of a raise by hand.
      ...instructionCells({ ...bid, ceiling: openCeilingOf(bid) }, instructionFields),
      noteOn(bid),
    ]
  })
}

/** What a list offers for an id: its label where the import would read that as the same id, and else the id. */
function choiceOf({ find }: Directory<{ id: string }>, id: string, label: string): string {
  return find(label)?.id === id && !LIST_SEPARATOR.test(label) ? label : id
}

/** A workbook to fill in and hand back, with instructions, lists and checks: blank, or with one bidder's standing bids. */
export function bidWorkbook(auction: Auction, language: Language, bidder?: Bidder): Promise<Blob> {
  const words = wordsFor(language)
  const { t, say } = words
  const { building } = auction
  const { labels } = building
  const types = bidder ? [typeOf(building, bidder)] : building.types.all
  const openTo = (space: Space): string[] =>
    types.filter((type) => usesOpenTo(building, type, space).length > 0).map(({ id }) => say(labels.type(id)))
  const spaces = placeableSpaces(building)
    .filter((space) => openTo(space).length > 0)
    .slice(0, MOST_SPACES)
  const choices = {
    use: unique(types.flatMap((type) => usesOf(building, type))).map(({ id }) =>
      choiceOf(building.uses, id, say(labels.use(id))),
    ),
    shaft: building.shafts.all.map(({ id }) => id),
    extras: extrasOf(building).map(({ id }) => choiceOf(building.utilities, id, say(labels.utility(id)))),
    bidder: bidder ? [bidder.id] : [],
  }
  const spaceCells = (space: Space | undefined): SheetCell[] =>
    space
      ? [
          space.key,
          `#${numberOfSpace(building, space)}`,
          { hundredths: reservePrice(building, space) },
          { hundredths: space.area },
          say(space.floor.label),
          openTo(space).join(', '),
        ]
      : Array<string>(6).fill('')
  const lists: Sheet = {
    header: [
      t('workbook.lists.title'),
      t('column.number'),
      t('page.least'),
      t('column.area'),
      t('plan.floor'),
      t('column.type'),
      '',
      t('column.use'),
      t('column.shaft'),
      t('column.extras'),
      bidder ? t('column.bidder') : '',
    ],
    rows: Array.from(
      { length: Math.max(spaces.length, ...Object.values(choices).map(({ length }) => length)) },
      (_, i) => [...spaceCells(spaces[i]), '', ...Object.values(choices).map((list) => list[i] ?? '')],
    ),
  }
  const columnSet = bidColumnsOf(building.setup)
  const instructionFields = instructionFieldsOf(building.setup)
  const help = [
    bidder ? t('workbook.ownRow', { bidder: bidder.id }) : t('workbook.row'),
    t('workbook.lots', { edition: editionOf(building.setup) }),
    t('form.rent'),
    t('form.use', { uses: choices.use }),
    t('form.shaft'),
    ...(choices.extras.length > 0 ? [t('form.extras', { extras: choices.extras })] : []),
    ...(instructionFields.includes('preference') ? [`${t('preference.write')} ${t('preference.effect')}`] : []),
    ...(instructionFields.includes('ceiling') ? [`${t('ceiling.write')} ${t('ceiling.inWorkbook')}`] : []),
    words.say(textIn(building.setup, message('workbook.save'))),
  ]

  const rows = standingRows(auction, bidder, words)
  const emptyRows = bidder ? ROWS_FOR_NEW_BIDS : BLANK_ROWS
  const header = [...headerOf(columnSet, language), ...(rows.length > 0 ? [t('column.keepsAlive')] : [])]
  const listsSheetPrefix = `'${t('workbook.lists')}'!`
  const listValidation = (column: string, source: string, count: number): CellValidation[] =>
    count > 0
      ? [
          {
            column,
            type: 'list',
            formula: `${listsSheetPrefix}$${source}$2:$${source}$${count + 1}`,
            style: 'warning',
            error: t('workbook.notListed'),
          },
        ]
      : []
  const reserveFormula = `IFERROR(VLOOKUP(B2,${listsSheetPrefix}$A:$C,3,FALSE),IFERROR(VLOOKUP(B2,${listsSheetPrefix}$B:$C,2,FALSE),0))`
  const validations: CellValidation[] = [
    ...listValidation('A', 'K', choices.bidder.length),
    ...listValidation('B', 'A', spaces.length),
    {
      column: 'C',
      type: 'custom',
      formula: `AND(ISNUMBER(C2),C2>=${reserveFormula},ROUND(C2,2)=C2)`,
      style: 'stop',
      error: t('workbook.badRent'),
    },
    ...listValidation('D', 'H', choices.use.length),
    ...listValidation('E', 'I', choices.shaft.length),
    ...listValidation('F', 'J', choices.extras.length),
  ]
  // Ids are formatted as text, so that a spreadsheet leaves what is typed there alone.
  const amountColumns = (['rent', 'ceiling'] as const).map((field) => fieldsOf(columnSet).indexOf(field))
  const emptyRow = header.map((_, i) =>
    amountColumns.includes(i) ? { type: Number, format: '0.00' } : { value: '', type: String, format: TEXT_FORMAT },
  )
  const bids = worksheetOf({ header, rows }, 24)
  return writeXlsxFile(
    [
      {
        ...bids,
        sheet: t('workbook.bids'),
        data: [...bids.data, ...Array.from({ length: emptyRows }, () => emptyRow)],
      },
      {
        sheet: t('workbook.help'),
        columns: [{ width: 110 }],
        data: [
          [{ value: t('workbook.help.title'), fontWeight: 'bold' }],
          ...help.map((value) => [
            { value, type: String, wrap: true, height: value.length > 220 ? 50 : 34, alignVertical: 'center' as const },
          ]),
        ],
      },
      { ...worksheetOf(lists), sheet: t('workbook.lists') },
    ],
    { features: [validationFeature(validations, 1 + rows.length + emptyRows)] },
  ).toBlob()
}
