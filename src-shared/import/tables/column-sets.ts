import { takesCeilings } from '@shared/auction/designs'
import { memoized } from '@shared/basics/lists'
import { INSTRUCTION_FIELDS, type Instructions } from '@shared/bids/instructions'
import { hasQueue, type Setup } from '@shared/building/setup'
import type { MessageKey } from '@shared/messages'

export interface ColumnSet<Field extends string> {
  /** For each field its English header, then its Dutch one, then others that mean the same. */
  readonly headers: Readonly<Record<Field, readonly [en: string, nl: string, ...others: string[]]>>
  readonly needed: readonly Field[]
  /** A text file of bid codes may stand in for the table. */
  readonly takesCodes?: boolean
  /** Where these fields have numbered columns, such as `lots 2` and `rent 2`, one row holds several bids. */
  readonly repeats?: readonly Field[]
  /** The field that a row of totals adds up, and a comma may split. */
  readonly amount?: Field
  /** Many files lack these fields, so a preview shows them only where a file has them. */
  readonly rare?: readonly Field[]
  /** Fields that have no effect under this auction's rules. Their columns are ignored like any other, with a warning. */
  readonly unread?: readonly Field[]
  /** The headers of columns that our own export fills in, for people to read. */
  readonly shown?: readonly MessageKey[]
}

export function fieldsOf<Field extends string>(set: ColumnSet<Field>): Field[] {
  return (Object.keys(set.headers) as Field[]).filter((field) => !set.unread?.includes(field))
}

export type BidField = 'bidder' | 'lots' | 'rent' | 'use' | 'shaft' | 'extras' | 'preference' | 'ceiling'

export type BidderField =
  | 'bidder'
  | 'name'
  | 'type'
  | 'allOrNothing'
  | 'address'
  | 'email'
  | 'language'
  | 'limit'
  | 'admitted'
  | 'representedBy'
  | 'priority'

export type CapField = 'lots' | 'maxRent' | 'use'

export type SurveyField = 'type' | 'area' | 'floor' | 'budget'

export type AnyField = BidField | BidderField | CapField | SurveyField

const BIDDER = [
  'bidder',
  'bieder',
  'bidder id',
  'biedernummer',
  'biedernr',
  'bidder number',
  'bidder no',
  'bidder nr',
  'biedersnummer',
] as const

/** The columns that every auction reads. */
export const BID_COLUMNS: ColumnSet<BidField> = {
  headers: {
    bidder: BIDDER,
    lots: ['lots', 'kavels', 'lot', 'kavel'],
    rent: ['rent', 'huur', 'monthly rent', 'rent per month', 'maandhuur', 'huur per maand', 'huurprijs', 'huren'],
    use: ['use', 'functie', 'gebruik'],
    shaft: ['shaft', 'schacht'],
    extras: ['extras', "extra's", 'extra'],
    preference: ['preference', 'voorkeur'],
    ceiling: ['ceiling', 'plafond'],
  },
  needed: ['bidder', 'lots', 'rent'],
  takesCodes: true,
  repeats: ['lots', 'rent', 'use', 'shaft', 'extras', 'preference', 'ceiling'],
  amount: 'rent',
  rare: ['preference', 'ceiling'],
  unread: ['preference', 'ceiling'],
  shown: ['column.keepsAlive'],
}

/** The instructions that a bid can have under this setup. */
export function instructionFieldsOf(setup: Setup): (keyof Instructions)[] {
  const isRead = { preference: hasQueue(setup), ceiling: takesCeilings(setup) }
  return INSTRUCTION_FIELDS.filter((field) => isRead[field])
}

export const bidColumnsOf = memoized((setup: Setup): ColumnSet<BidField> => ({
  ...BID_COLUMNS,
  unread: INSTRUCTION_FIELDS.filter((field) => !instructionFieldsOf(setup).includes(field)),
}))

/** The columns that every auction reads. */
export const BIDDER_COLUMNS: ColumnSet<BidderField> = {
  headers: {
    bidder: BIDDER,
    name: ['name', 'naam', 'namen'],
    type: ['type', 'soort', 'bidder type', 'soort bieder'],
    allOrNothing: ['all_or_nothing', 'alles of niets'],
    address: ['address', 'adres', 'adressen'],
    email: ['email', 'e-mail', 'e-mailadres', 'email address'],
    language: ['language', 'taal', 'talen'],
    limit: ['max_rent', 'limiet', 'limit', 'maximale huur', 'maximumhuur'],
    admitted: ['admitted', 'toegelaten'],
    representedBy: ['represented_by', 'gemachtigde', 'representative'],
    priority: ['priority', 'voorrang', 'prioriteit'],
  },
  needed: ['bidder', 'type'],
  amount: 'limit',
  rare: ['allOrNothing', 'address', 'email', 'language', 'limit', 'admitted', 'representedBy', 'priority'],
  unread: ['priority'],
}

const BIDDER_COLUMNS_UNDER_QUEUE = { ...BIDDER_COLUMNS, unread: [] }

export function bidderColumnsOf(setup: Setup): ColumnSet<BidderField> {
  return hasQueue(setup) ? BIDDER_COLUMNS_UNDER_QUEUE : BIDDER_COLUMNS
}

export const CAP_COLUMNS: ColumnSet<CapField> = {
  headers: {
    lots: BID_COLUMNS.headers.lots,
    maxRent: ['highest rent', 'hoogste huur', 'max_rent', 'maximale huur', 'maximumhuur'],
    use: BID_COLUMNS.headers.use,
  },
  needed: ['lots', 'maxRent'],
  amount: 'maxRent',
  shown: ['column.number', 'plan.floor', 'column.area', 'column.reserve'],
}

export const SURVEY_COLUMNS: ColumnSet<SurveyField> = {
  headers: {
    type: BIDDER_COLUMNS.headers.type,
    area: [
      'size',
      'grootte',
      'area',
      'oppervlakte',
      'm2',
      'm²',
      ...['size', 'grootte', 'area', 'oppervlakte'].flatMap((word) =>
        ['m2', 'm²', 'in m2', 'in m²'].map((unit) => `${word} ${unit}`),
      ),
    ],
    floor: ['floor', 'verdieping', 'etage'],
    budget: ['budget', 'budget', 'rent', 'huur', 'max_rent', 'maximale huur'],
  },
  needed: ['type', 'area', 'budget'],
  amount: 'budget',
}
