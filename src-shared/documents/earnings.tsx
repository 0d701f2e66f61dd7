import type { ReactNode } from 'react'
import { rentDue } from '../allocation/check'
import { checkedAllocationOf } from '../auction/designs/market'
import { hasNextRound } from '../auction/phase'
import { baseValue, bonusOn, PAYOFF, roleCardOf, valueTo, type RoleCard } from '../auction/role-cards'
import type { Round } from '../auction/state'
import { shownStatus } from '../auction/state/round-facts'
import { assertDefined } from '../basics/assert'
import { highestOf, lowestOf, minus, ZERO_CENTS } from '../basics/cents'
import { sum } from '../basics/lists'
import type { Cents } from '../basics/units'
import { typeOf, type Bid, type StandingBid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { spaceWithArea } from '../bids/describe'
import { capOf } from '../building/caps'
import { type Space } from '../building/space'
import { message, type Message } from '../messages'
import { ok, type Result } from '../messages/result'
import { Addressee, BidCell } from './bidder-parts'
import { sheets, type ComposedDocument, type PagesInput } from './pages'
import { Facts, Letterhead, Table, type DocumentSource } from './parts'

/** The bids that win or lose as one: each alone, or all together where a bidder wins all or nothing. */
interface Package {
  readonly bids: readonly StandingBid[]
  readonly value: Cents
  readonly rent: Cents
}

function together(spaces: readonly Space[]): Pick<Space, 'lots' | 'area'> {
  return { lots: spaces.flatMap(({ lots }) => lots), area: sum(spaces, ({ area }) => area) }
}

function packagesOf(card: RoleCard, bidder: Bidder, bids: readonly StandingBid[]): Package[] {
  const groups = bidder.allOrNothing && bids.length > 0 ? [bids] : bids.map((bid) => [bid])
  return groups.map((group) => ({
    bids: group,
    value: valueTo(card, together(group.map(({ space }) => space))),
    rent: sum(group, ({ rent }) => rent),
  }))
}

/** What a card earned in a round, and why. */
function Earnings({ source, round, bidder }: { source: DocumentSource; round: Round; bidder: Bidder }): ReactNode {
  const { auction, words } = source
  const { building } = auction
  const { t, say, money } = words
  const card = assertDefined(roleCardOf(auction, bidder))
  const wonPlacements =
    checkedAllocationOf(auction, round)?.placements.filter(({ tenant }) => tenant?.bid.bidder === bidder.id) ?? []
  const wonSpace = together(wonPlacements.map(({ space }) => space))
  const value = valueTo(card, wonSpace)
  const rent = sum(wonPlacements, rentDue)
  const points = Math.round((100 * PAYOFF * (value - rent)) / card.target) / 100
  const packages = packagesOf(card, bidder, round.closed?.get(bidder.id) ?? [])
  const gainOn = (each: Package): Cents => minus(each.value, each.rent)
  const roomBelowCap = (bid: Bid): Cents =>
    minus(capOf(building, typeOf(building, bidder), bid.space, bid.use), bid.rent)
  const roomLeft = (each: Package): Cents => lowestOf(gainOn(each), sum(each.bids, roomBelowCap))
  const lesson = (): Message => {
    if (wonPlacements.length > 0 && value === 0)
      return message('earned.tooSmall', { area: wonSpace.area, target: card.target })
    if (wonPlacements.length > 0)
      return value < rent
        ? message('earned.overpaid', { amount: minus(rent, value) })
        : message('earned.gained', { amount: minus(value, rent) })
    if (packages.length === 0) return message('slip.noBids')
    const room = highestOf(...packages.map(roomLeft))
    const loss = minus(ZERO_CENTS, lowestOf(...packages.map(gainOn)))
    if (loss > 0) return message('earned.overbid', { amount: loss })
    if (room > 0) return message('earned.hadRoom', { room })
    return message(packages.some((each) => gainOn(each) > 0) ? 'earned.atCap' : 'earned.noRoom')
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
      {packages.length > 0 && (
        <>
          <h2>{t('tab.bids')}</h2>
          <Table
            rows={packages}
            columns={[
              {
                title: t('column.space'),
                kind: 'lots',
                cell: ({ bids }) =>
                  bids.map((bid) => (
                    <div key={bid.space.key}>
                      <BidCell source={source} bid={bid} />
                    </div>
                  )),
              },
              { title: t('card.worthToYou'), kind: 'number', cell: (each) => money(each.value) },
              { title: t('slip.yourBid'), kind: 'number', cell: (each) => money(each.rent) },
              {
                title: t('column.status'),
                cell: ({ bids: [bid] }) => t(`status.${shownStatus(auction, round, assertDefined(bid))}`),
              },
            ]}
          />
          {packages.some(({ bids }) => bids.length > 1) && <p className="note">{t('card.together')}</p>}
        </>
      )}
      <p className="box">{t('earned.onTheDay')}</p>
    </article>
  )
}

export function earningsPages(input: PagesInput<Round>): Result<ComposedDocument> {
  const part = { title: input.source.words.t('document.earnings'), footer: '' }
  return ok(
    sheets(input, part, (bidderSource, bidder) => (
      <Earnings source={bidderSource} round={input.round} bidder={bidder} />
    )),
  )
}
