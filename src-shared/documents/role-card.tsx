import type { ReactNode } from 'react'
import { rentDue } from '../allocation/check'
import { checkedAllocationOf } from '../auction/designs/market'
import { hasNextRound } from '../auction/phase'
import { baseValue, bonusOn, PAYOFF, roleCardOf, valueTo, wishesOnCard, type RoleCard } from '../auction/role-cards'
import type { Round } from '../auction/state'
import { shownStatus } from '../auction/state/round-facts'
import { assertDefined } from '../basics/assert'
import { highestOf, lowestOf, minus, ZERO_CENTS } from '../basics/cents'
import { groupBy, sum } from '../basics/lists'
import type { Cents } from '../basics/units'
import { typeOf, type Bid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { spaceName, spaceWithArea } from '../bids/describe'
import { capOf } from '../building/caps'
import { lotsText, reservePrice } from '../building/space'
import { message, type Message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { Addressee, BidCell } from './bidder-parts'
import { sheets, type ComposedDocument, type PagesInput } from './pages'
import { Facts, Letterhead, Lines, Table, type DocumentSource } from './parts'

const MOST_EXAMPLES = 6
/** With more lots that have a bonus, their list would not fit. */
const MOST_LISTED = 150

function cardOf({ auction }: DocumentSource, bidder: Bidder): RoleCard {
  return assertDefined(roleCardOf(auction, bidder))
}

function Card({ source, bidder }: { source: DocumentSource; bidder: Bidder }): ReactNode {
  const { auction, words } = source
  const { building } = auction
  const { t, say, money, area } = words
  const card = cardOf(source, bidder)
  const bonuses = [
    ...groupBy(
      building.freeLots.filter((lot) => card.bonuses.get(lot)),
      (lot) => card.bonuses.get(lot) ?? ZERO_CENTS,
    ),
  ].sort(([a], [b]) => b - a)
  return (
    <article className="sheet one-page" lang={words.language}>
      <Letterhead source={source} title={t('card.title')} />
      <Addressee source={source} bidder={bidder} />
      <p className="lead">{t('card.lead')}</p>
      <Facts
        facts={[
          [t('card.target'), t('card.atLeast', { area: card.target })],
          [t('card.value'), t('card.valueIs', { rate: card.rate, area: card.target, value: baseValue(card) })],
          ...bonuses.map(
            ([amount, lots]) =>
              [
                t('card.bonus', { amount }),
                <small key={amount}>
                  {lots
                    .slice(0, MOST_LISTED)
                    .map(({ id }) => id)
                    .join(', ')}
                  {lots.length > MOST_LISTED && ', …'}
                </small>,
              ] as const,
          ),
        ]}
      />
      <h2>{t('card.how')}</h2>
      <Lines lines={[t('card.worth'), t('card.points', { times: PAYOFF }), t('card.secret')]} />
      <h2>{t('card.examples')}</h2>
      <Table
        rows={wishesOnCard(building, bidder, card).slice(0, MOST_EXAMPLES)}
        noteOf={({ space }) => lotsText(space)}
        columns={[
          { title: t('column.space'), cell: ({ space }) => say(spaceName(building, space)) },
          { title: t('column.area'), kind: 'number', cell: ({ space }) => area(space.area) },
          { title: t('page.least'), kind: 'number', cell: ({ space }) => money(reservePrice(building, space)) },
          {
            title: t('card.worthToYou'),
            kind: 'number',
            cell: ({ space }) => <strong>{money(valueTo(card, space))}</strong>,
          },
        ]}
      />
    </article>
  )
}

/** What a card earned in a round, and why. */
function Earnings({ source, round, bidder }: { source: DocumentSource; round: Round; bidder: Bidder }): ReactNode {
  const { auction, words } = source
  const { building } = auction
  const { t, say, money } = words
  const card = cardOf(source, bidder)
  const wonPlacements =
    checkedAllocationOf(auction, round)?.placements.filter(({ tenant }) => tenant?.bid.bidder === bidder.id) ?? []
  const wonSpace = {
    lots: wonPlacements.flatMap(({ space }) => space.lots),
    area: sum(wonPlacements, ({ space }) => space.area),
  }
  const value = valueTo(card, wonSpace)
  const rent = sum(wonPlacements, rentDue)
  const points = Math.round((100 * PAYOFF * (value - rent)) / card.target) / 100
  const bids = round.closed?.get(bidder.id) ?? []
  const gainOn = (bid: Bid): Cents => minus(valueTo(card, bid.space), bid.rent)
  const roomLeft = (bid: Bid): Cents =>
    lowestOf(gainOn(bid), minus(capOf(building, typeOf(building, bidder), bid.space, bid.use), bid.rent))
  const lesson = (): Message => {
    if (wonPlacements.length > 0 && value === 0)
      return message('earned.tooSmall', { area: wonSpace.area, target: card.target })
    if (wonPlacements.length > 0)
      return value < rent
        ? message('earned.overpaid', { amount: minus(rent, value) })
        : message('earned.gained', { amount: minus(value, rent) })
    if (bids.length === 0) return message('slip.noBids')
    const room = highestOf(...bids.map(roomLeft))
    const loss = minus(ZERO_CENTS, lowestOf(...bids.map(gainOn)))
    if (loss > 0) return message('earned.overbid', { amount: loss })
    if (room > 0) return message('earned.hadRoom', { room })
    return message(bids.some((bid) => gainOn(bid) > 0) ? 'earned.atCap' : 'earned.noRoom')
  }
  return (
    <article className="sheet one-page" lang={words.language}>
      <Letterhead source={source} title={t('earned.title')} />
      <Addressee source={source} bidder={bidder} />
      <p className="lead">
        <strong>
          {t(hasNextRound(auction, round) ? 'earned.soFar' : 'earned.points', { points, round: round.number })}
        </strong>{' '}
        {say(lesson())}
      </p>
      {wonPlacements.length > 0 && (
        <Facts
          facts={[
            [t('earned.won'), wonPlacements.map(({ space }) => say(spaceWithArea(building, space))).join('\n')],
            [
              t('card.worthToYou'),
              value > 0
                ? t('earned.sum', { base: baseValue(card), bonus: bonusOn(card, wonSpace), value })
                : money(ZERO_CENTS),
            ],
            [t('paper.monthlyRent'), money(rent)],
            [t('earned.pointsTitle'), t('earned.formula', { times: PAYOFF, value, rent, area: card.target, points })],
          ]}
        />
      )}
      {bids.length > 0 && (
        <>
          <h2>{t('tab.bids')}</h2>
          <Table
            rows={bids}
            columns={[
              { title: t('column.space'), kind: 'lots', cell: (bid) => <BidCell source={source} bid={bid} /> },
              { title: t('card.worthToYou'), kind: 'number', cell: ({ space }) => money(valueTo(card, space)) },
              { title: t('slip.yourBid'), kind: 'number', cell: (bid) => money(bid.rent) },
              { title: t('column.status'), cell: (bid) => t(`status.${shownStatus(auction, round, bid)}`) },
            ]}
          />
        </>
      )}
      <p className="box">{t('earned.onTheDay')}</p>
    </article>
  )
}

export function cardPages(input: PagesInput): Result<ComposedDocument> {
  if (input.bidders.length === 0) return fail(message('card.none'))
  const part = { title: input.source.words.t('document.cards'), footer: '' }
  return ok(sheets(input, part, (bidderSource, bidder) => <Card source={bidderSource} bidder={bidder} />))
}

export function earningsPages(input: PagesInput<Round>): Result<ComposedDocument> {
  const part = { title: input.source.words.t('document.earnings'), footer: '' }
  return ok(
    sheets(input, part, (bidderSource, bidder) => (
      <Earnings source={bidderSource} round={input.round} bidder={bidder} />
    )),
  )
}
