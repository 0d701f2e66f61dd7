import { assertDefined } from '@shared/basics/assert'
import { fileName } from '@shared/basics/file-name'
import { memoized } from '@shared/basics/lists'
import { PAGE_DATA_ID } from '@shared/bids/page-data'
import { buildingOf } from '@shared/building/building'
import { editionOf } from '@shared/building/edition'
import { adoptPlaceableList, placeableSpaces } from '@shared/building/placeable-list'
import type { BidderType } from '@shared/building/setup'
import type { Space } from '@shared/building/space'
import { isOpenToAny } from '@shared/building/suitability'
import type { AnnouncedPageData } from '@shared/listing/announcement'
import { words } from '../ui/language'

export const page = JSON.parse(assertDefined(document.getElementById(PAGE_DATA_ID)).textContent) as AnnouncedPageData
export const building = buildingOf(page.setup)
adoptPlaceableList(building, page.placeable)
export const floors = building.floors.filter(({ lots }) => lots.length > 0)
/** What tells this page's lists from those of another building, or of a mock auction. */
export const pageKey = `${page.mark?.key ?? ''}${page.setup.rehearsalId ?? ''}:${page.setup.name ?? ''}`
export const edition = editionOf(page.setup)

/** The spaces that can win, and that a bidder of one of these types may bid on. */
export const spacesFor = memoized((types: readonly BidderType[]): readonly Space[] =>
  placeableSpaces(building).filter((space) => isOpenToAny(building, space, types)),
)

const onlyType = memoized((type: BidderType) => [type])

/** Whoever has not said how he is registered is shown what any type may bid on. */
export function typesShownTo(type: BidderType | undefined): readonly BidderType[] {
  return type ? onlyType(type) : building.types.all
}

export function pageFileName(what: string, extension: string): string {
  const rehearsalPrefix = page.setup.rehearsalId ? `${fileName(words().t('screen.rehearsal'))}-` : ''
  return `${rehearsalPrefix}${fileName(page.setup.name ?? 'solids')}-${fileName(what)}.${extension}`.toLowerCase()
}
