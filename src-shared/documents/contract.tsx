import { rentDue, type Placement } from '../allocation/check'
import { limitsOf } from '../allocation/limits'
import { entryOfRound } from '../auction/history'
import { holdingsOf, type Holding } from '../auction/letting/letting'
import type { Auction, Round } from '../auction/state'
import { assertDefined } from '../basics/assert'
import { groupBy, sum, unique } from '../basics/lists'
import type { Cents } from '../basics/units'
import { plainBidder, type Bidder } from '../bids/bidder'
import { servesUse } from '../building/building'
import { CHARGES, chargesOn, type Charges } from '../building/charges'
import { placeableSpaces } from '../building/placeable-list'
import { lotsText, reservePrice } from '../building/space'
import { usesOpenTo } from '../building/suitability'
import { message, type Language, type Message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { FloorDrawing } from '../plan/FloorDrawing'
import { OWN_PAINT } from '../plan/palette'
import { clausesOf, filledClauses, keptHeaders, unknownPlaceholders } from './clauses'
import { isFinal } from './order'
import { buildingName, Facts, footerOf, Letterhead, LINE_TO_FILL_IN, type Part, type Source } from './parts'

/** What keeps contracts in these languages from being issued. */
export function contractFaults(auction: Auction, languages: readonly Language[]): Message[] {
  return unique(languages).flatMap((language) => {
    const unknown = unique(unknownPlaceholders(clausesOf(auction.stationery, language), keptHeaders(auction)))
    return unknown.length > 0
      ? message('contract.unknownPlaceholder', { unknown, language: message(`language.${language}`) })
      : []
  })
}

/** What will print as a line to fill in. */
export function contractGaps({ stationery }: Auction, tenants: readonly Bidder[]): Message[] {
  const unaddressed = tenants.filter(({ address }) => !address?.trim()).map(({ id }) => id)
  return [
    ...(stationery.landlord && stationery.address ? [] : [message('contract.noLandlord')]),
    ...(stationery.startDate ? [] : [message('contract.noStartDate')]),
    ...(unaddressed.length > 0
      ? [message('contract.noAddress', { count: unaddressed.length, bidders: unaddressed.join(', ') })]
      : []),
  ]
}

/** A contract before there is a winner, for a lawyer to read: on the first space that anyone can rent. */
export function specimenContract(source: Source): Result<Part> {
  const { building } = source.auction
  for (const space of placeableSpaces(building)) {
    for (const type of building.types.all) {
      const [use] = usesOpenTo(building, type, space)
      const shaft = space.shafts.find((each) => use && servesUse(each, use))
      if (!use || !shaft) continue
      const bidder = plainBidder('…', type.id)
      const bid = { bidder: bidder.id, space, use, shaft: null, extras: [], rent: reservePrice(building, space) }
      return ok(contract(source, null, bidder, [{ space, shaft, tenant: { bid, type } }]))
    }
  }
  return fail(message('contract.noSpecimen'))
}

/** One contract for all the spaces that a bidder wins. Without a round it is a specimen. */
export function contract(
  source: Source,
  round: Round | null,
  bidder: Bidder,
  placements: readonly (Placement & Pick<Holding, 'startDate'>)[],
): Part {
  const { auction, words } = source
  const { t, money, area, number, date, list, language, say } = words
  const { building, stationery } = auction
  const { labels } = building
  const bids = placements.map(({ tenant }) => assertDefined(tenant).bid)
  const startDate = placements[0]?.startDate ?? stationery.startDate
  const charges = placements.map((each) =>
    chargesOn(assertDefined(each.tenant).bid.use, each.space.area, rentDue(each)),
  )
  const inAll = (charge: keyof Charges): Cents => sum(charges, (each) => each[charge])
  const charged = CHARGES.filter((charge) => inAll(charge) > (charge === 'total' ? sum(placements, rentDue) : 0))
  const kept = keptHeaders(auction).map((header) => [header, bidder.kept?.[header] || LINE_TO_FILL_IN] as const)
  const values = {
    tenant: bidder.name || LINE_TO_FILL_IN,
    tenant_address: bidder.address || LINE_TO_FILL_IN,
    landlord: stationery.landlord || LINE_TO_FILL_IN,
    landlord_address: stationery.address || LINE_TO_FILL_IN,
    building: buildingName(source),
    floor: list(unique(bids.map(({ space }) => say(space.floor.label)))),
    lots: list(bids.map(({ space }) => lotsText(space))),
    area: area(sum(bids, ({ space }) => space.area)),
    use: list(unique(bids.map(({ use }) => say(labels.use(use.id))))),
    rent: money(sum(placements, rentDue)),
    service_charges: money(inAll('serviceCharges')),
    vat: money(inAll('vat')),
    total: money(inAll('total')),
    deposit: money(inAll('deposit')),
    start_date: startDate ? date(`${startDate}T12:00`) : LINE_TO_FILL_IN,
  }
  const { loadsOf } = limitsOf(building)
  const connections = (placement: Placement): string =>
    loadsOf(placement, placement.shaft)
      .flatMap(([limit, amount]) =>
        limit.kind === 'shaft'
          ? `${say(labels.utility(limit.utility))}: ${number(amount)} ${say(labels.unit(limit.utility))}`
          : [],
      )
      .join('; ') || t('word.none')
  const final = round !== null && isFinal(auction, round)
  const entry =
    (final &&
      source.entries.findLast(
        ({ event }) =>
          'winners' in event &&
          holdingsOf(auction, bidder.id)[0]?.by !== 'auction' &&
          event.winners.some((winner) => winner.bidder === bidder.id),
      )) ||
    (round ? entryOfRound(source, round) : assertDefined(source.entries.at(-1)))
  const body = (
    <>
      <Letterhead source={source} title={t('contract.title')} />
      {!final && (
        <p className="box">{round ? t('contract.draftNote', { round: round.number }) : t('contract.specimenNote')}</p>
      )}
      <Facts
        roomy
        facts={[
          [t('contract.landlord'), `${values.landlord}\n${values.landlord_address}`],
          [t('contract.tenant'), `${values.tenant}\n${values.tenant_address}\n${t('column.bidder')} ${bidder.id}`],
          [t('paper.monthlyRent'), <strong key="rent">{values.rent}</strong>],
          ...charged.map((charge) => [t(`column.${charge}`), money(inAll(charge))] as const),
          [t('contract.startDate'), values.start_date],
        ]}
      />
      {[...groupBy(placements, ({ space }) => space.floor)].map(([floor, own]) => (
        <section key={floor.id}>
          <h2>{t('contract.spaceOn', { floor: floor.label })}</h2>
          <FloorDrawing
            words={words}
            building={building}
            floor={floor}
            height={floor.lots.length > 60 ? 420 : 260}
            overlay={{
              lotLines: (lot) => [lot.id],
              spaces: own.map(({ space }) => ({ space, paint: OWN_PAINT })),
            }}
          />
          {own.map((placement, i) => (
            <Facts
              key={i}
              facts={[
                [t('column.lots'), lotsText(placement.space)],
                [t('column.area'), area(placement.space.area)],
                [t('column.use'), say(labels.use(assertDefined(placement.tenant).bid.use.id))],
                [t('column.shaft'), `${placement.shaft.id} (${say(labels.kind(placement.shaft.kind))})`],
                [t('contract.connections'), connections(placement)],
                ...(placements.length > 1 ? [[t('column.rent'), money(rentDue(placement))] as const] : []),
              ]}
            />
          ))}
        </section>
      ))}
      {filledClauses(clausesOf(stationery, language), values, kept).map(({ heading, body: text }, i) => (
        <section key={i} className="clause">
          <h3>{`${t('contract.article', { number: i + 1 })}  ${heading}`}</h3>
          <p>{text}</p>
        </section>
      ))}
      <div className="signatures whole">
        {(['landlord', 'tenant'] as const).map((party) => (
          <div key={party}>
            <h3>{t(`contract.${party}`)}</h3>
            <p>{values[party]}</p>
            <p className="line">{t('contract.placeAndDate')}</p>
            <p className="line">{t('contract.signature')}</p>
          </div>
        ))}
      </div>
    </>
  )
  return {
    title: t('contract.title'),
    words,
    body,
    footer: `${bidder.id}  ·  ${footerOf(source, entry)}`,
    numbered: true,
    watermark: final ? undefined : t(round ? 'paper.draft' : 'paper.specimen'),
  }
}
