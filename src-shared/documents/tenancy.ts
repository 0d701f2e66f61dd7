import { rentDue, type Placement } from '../allocation/check'
import { limitsOf } from '../allocation/limits'
import { datesFault } from '../auction/letting/dates'
import { datesOf, issuedWithOf, leaseTermsOf } from '../auction/letting/lease-terms'
import { holdingsOf } from '../auction/letting/letting'
import type { Auction } from '../auction/state'
import type { IssuedWith, OfferDates } from '../auction/state/lease-terms'
import type { Stationery } from '../auction/state/stationery'
import { assertDefined } from '../basics/assert'
import { sameId } from '../basics/ids'
import { sum, unique } from '../basics/lists'
import { plainBidder, type Bidder } from '../bids/bidder'
import { numberOrLots } from '../bids/describe'
import { servesUse, type Building } from '../building/building'
import { CHARGES, chargesInWords, chargesOn, type Charges } from '../building/charges'
import { placeableSpaces } from '../building/placeable-list'
import type { Use } from '../building/setup'
import { lotsText, reservePrice } from '../building/space'
import { usesOpenTo } from '../building/suitability'
import type { Fact } from '../listing/facts'
import { message, wordsFor, type Language, type Message, type Words } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { clausesOf } from './clauses'
import type { LeaseRequest } from './request'
import { languageFor } from './pages'
import { buildingName, LINE_TO_FILL_IN } from './parts'
import { fillingOf, keptHeaders, type Filling, type Placeholder } from './placeholders'

/** All that a contract or a lease says: who rents what, from whom, and from when. */
export interface Tenancy extends IssuedWith {
  readonly language: Language
  readonly placements: readonly Placement[]
  readonly dates: OfferDates
  readonly version: number
}

/** The uses of a tenant's spaces, that of the largest space first. The contract takes the clauses of the first use. */
export function usesIn({ placements }: Pick<Tenancy, 'placements'>): [Use, ...Use[]] {
  const bySize = placements.toSorted((a, b) => b.space.area - a.space.area)
  const [first, ...others] = unique(bySize.map(({ tenant }) => assertDefined(tenant).bid.use))
  return [assertDefined(first), ...others]
}

/** A holder's tenancy: as it was handed over, or else as things stand. */
export function tenancyOf(
  auction: Auction,
  bidder: Bidder,
  request: LeaseRequest,
  paper: 'contract' | 'lease',
): Tenancy {
  const terms = leaseTermsOf(auction, bidder.id, request.version)
  const issued = issuedWithOf(terms, paper)
  return {
    stationery: issued?.stationery ?? auction.stationery,
    tenant: issued?.tenant ?? bidder,
    isBeforeSheets: terms[paper]?.isBeforeSheets,
    language: languageFor(request, { ...bidder, language: terms[paper]?.language ?? bidder.language }),
    placements: holdingsOf(auction, bidder.id),
    dates: datesOf(auction, terms),
    version: terms.version,
  }
}

/** A tenancy that is not final: a draft or a specimen. */
export function provisionalTenancy(
  { stationery }: Auction,
  tenant: Bidder,
  language: Language,
  placements: readonly Placement[],
): Tenancy {
  return { stationery, tenant, language, placements, dates: stationery, version: 1 }
}

/** A tenancy for a lawyer to read before there is a winner, on the first space that can be rented for the use asked. */
export function specimenTenancy(auction: Auction, { language, use: wantedUse }: LeaseRequest): Result<Tenancy> {
  const { building } = auction
  for (const space of placeableSpaces(building)) {
    for (const type of building.types.all) {
      const use = usesOpenTo(building, type, space).find(({ id }) => sameId(id, wantedUse ?? id))
      const shaft = space.shafts.find((each) => use && servesUse(each, use))
      if (!use || !shaft) continue
      const bidder = plainBidder('…', type.id)
      const bid = { bidder: bidder.id, space, use, shaft: null, extras: [], rent: reservePrice(building, space) }
      return ok(provisionalTenancy(auction, bidder, language, [{ space, shaft, tenant: { bid, type } }]))
    }
  }
  return fail(message('contract.noSpecimen'))
}

export function chargesOf({ placements }: Pick<Tenancy, 'placements'>): Charges {
  const chargesBySpace = placements.map((each) =>
    chargesOn(assertDefined(each.tenant).bid.use, each.space.area, rentDue(each)),
  )
  return Object.fromEntries(CHARGES.map((charge) => [charge, sum(chargesBySpace, (each) => each[charge])])) as Charges
}

/** What a space may take from its shaft. */
export function connectionsOf(building: Building, placement: Placement, { t, say, number }: Words): string {
  const { labels } = building
  const needs = limitsOf(building)
    .loadsOf(placement, placement.shaft)
    .flatMap(([limit, amount]) =>
      limit.kind === 'shaft'
        ? `${say(labels.utility(limit.utility))}: ${number(amount)} ${say(labels.unit(limit.utility))}`
        : [],
    )
  return needs.join('; ') || t('word.none')
}

/** The terms on which one space is let, for its sheet. */
export function termFacts(building: Building, placement: Placement, words: Words): Fact[] {
  const { t, say, money } = words
  const { labels } = building
  const { space, shaft, tenant } = placement
  const { use } = assertDefined(tenant).bid
  const rent = rentDue(placement)
  const charges = chargesInWords(use, space.area, rent).map(say).join(' ')
  return [
    [t('paper.monthlyRent'), [money(rent), charges].filter(Boolean)],
    [t('column.use'), [say(labels.use(use.id))]],
    [t('column.shaft'), [`${shaft.id} (${say(labels.kind(shaft.kind))})`]],
    [t('contract.connections'), [connectionsOf(building, placement, words)]],
  ]
}

export function valuesOf(auction: Auction, tenancy: Tenancy): Record<Placeholder, string> {
  const { stationery, tenant, placements, dates } = tenancy
  const words = wordsFor(tenancy.language)
  const { money, area, day, list, say } = words
  const charges = chargesOf(tenancy)
  const dayOrLine = (date?: string): string => (date ? day(date) : LINE_TO_FILL_IN)
  return {
    tenant: tenant.name || LINE_TO_FILL_IN,
    tenant_address: tenant.address || LINE_TO_FILL_IN,
    landlord: stationery.landlord || LINE_TO_FILL_IN,
    landlord_address: stationery.address || LINE_TO_FILL_IN,
    building: buildingName({ auction, words }),
    floor: list(unique(placements.map(({ space }) => say(space.floor.label)))),
    space_number: list(placements.map(({ space }) => numberOrLots(auction.building, space))),
    lots: list(placements.map(({ space }) => lotsText(space))),
    area: area(sum(placements, ({ space }) => space.area)),
    use: list(usesIn(tenancy).map(({ id }) => say(auction.building.labels.use(id)))),
    rent: money(sum(placements, rentDue)),
    service_charges: money(charges.serviceCharges),
    vat: money(charges.vat),
    total: money(charges.total),
    deposit: money(charges.deposit),
    start_date: dayOrLine(dates.startDate),
    answer_by: dayOrLine(dates.answerBy),
    version: String(tenancy.version),
    shaft: list(unique(placements.map(({ shaft }) => shaft.id))),
    connections: placements.map((each) => connectionsOf(auction.building, each, words)).join('\n'),
  }
}

export function fillingFor(auction: Auction, tenancy: Tenancy): Filling {
  const headers = unique([...keptHeaders(auction), ...Object.keys(tenancy.tenant.kept ?? {})])
  const keptColumns = headers.map((header) => [header, tenancy.tenant.kept?.[header] || LINE_TO_FILL_IN] as const)
  return fillingOf(valuesOf(auction, tenancy), keptColumns)
}

/** Warns of each missing fact that will print as a line to fill in. */
export function gapsIn(tenancies: readonly Tenancy[], isSpecimen = false): Message[] {
  const unaddressed = tenancies
    .filter(({ tenant }) => !isSpecimen && !tenant.address?.trim())
    .map(({ tenant }) => tenant.id)
  const unnamed = tenancies.filter(({ tenant }) => !isSpecimen && !tenant.name.trim()).map(({ tenant }) => tenant.id)
  return [
    ...(unnamed.length > 0 ? [message('contract.noName', { bidders: unnamed })] : []),
    ...(tenancies.every(({ stationery }) => stationery.landlord && stationery.address)
      ? []
      : [message('contract.noLandlord')]),
    ...(tenancies.every(({ dates }) => dates.startDate) ? [] : [message('contract.noStartDate')]),
    ...tenancies.flatMap(({ tenant, dates }) => {
      const problem = datesFault(dates)
      return problem ? message('problem.at', { place: tenant.id, problem }) : []
    }),
    ...(unaddressed.length > 0
      ? [message('contract.noAddress', { count: unaddressed.length, bidders: unaddressed.join(', ') })]
      : []),
  ]
}

/** Warns of tenants who rent for several uses that have different texts. */
export function mixedUses(tenancies: readonly Tenancy[], textOf: (tenancy: Tenancy, use: Use) => unknown): Message[] {
  const mixed = tenancies.filter((each) => unique(usesIn(each).map((use) => textOf(each, use))).length > 1)
  return mixed.length > 0 ? [message('contract.mixedUses', { bidders: mixed.map(({ tenant }) => tenant.id) })] : []
}

export function templateFor({ leases = [] }: Stationery, { id }: Use): string | undefined {
  return (leases.find(({ use }) => use !== undefined && sameId(use, id)) ?? leases.find(({ use }) => use === undefined))
    ?.template
}

/** Whether the letterhead or the tenant's details have changed since a paper was issued. */
export function hasOtherFacts(auction: Auction, bidder: Bidder, issued: IssuedWith | undefined): boolean {
  const facts = ({ stationery: { landlord, address }, tenant }: IssuedWith): string =>
    JSON.stringify([landlord, address, tenant.name, tenant.address, tenant.kept])
  return issued !== undefined && facts(issued) !== facts({ stationery: auction.stationery, tenant: bidder })
}

/** Whether a new version would differ from what this holder was given. */
export function isOutdated(auction: Auction, bidder: Bidder): boolean {
  const terms = leaseTermsOf(auction, bidder.id)
  const [use] = usesIn({ placements: holdingsOf(auction, bidder.id) })
  const { fixedDates, contract, lease } = terms
  const dates = datesOf(auction, { ...terms, fixedDates: undefined })
  const textIn = (stationery: Stationery): unknown => contract && clausesOf(stationery, contract.language, use)
  return (
    (fixedDates !== undefined &&
      (fixedDates.startDate !== dates.startDate || fixedDates.answerBy !== dates.answerBy)) ||
    hasOtherFacts(auction, bidder, issuedWithOf(terms, 'contract')) ||
    (contract !== undefined && textIn(contract.stationery) !== textIn(auction.stationery)) ||
    (lease !== undefined && lease.template !== templateFor(auction.stationery, use))
  )
}

export function outdatedTerms(auction: Auction, bidders: readonly Bidder[]): Message[] {
  const count = bidders.filter((bidder) => isOutdated(auction, bidder)).length
  return count > 0 ? [message('terms.kept', { count })] : []
}
