import { totalsOf, type Placement } from '@shared/allocation/check'
import { describeTotals } from '@shared/allocation/describe'
import type { Meter } from '@shared/allocation/limits'
import type { Outcome } from '@shared/allocation/outcome'
import { afterStep, holderOf, lastRound, lettingOf } from '@shared/auction/letting/letting'
import { describeShortfall, shortfallsOf } from '@shared/auction/letting/limits'
import { erasedAmong } from '@shared/auction/personal-details'
import type { Auction } from '@shared/auction/state'
import type { EventOf } from '@shared/auction/state/events'
import { presentQueue } from '@shared/auction/state/lottery'
import { assertDefined } from '@shared/basics/assert'
import { joinIds } from '@shared/basics/ids'
import { unique } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import { spaceName } from '@shared/bids/describe'
import type { Building } from '@shared/building/building'
import { lotIds, spaceByIds } from '@shared/building/space'
import { say } from '@shared/messages'
import { roundResultJson } from './round-result'
import { answer, EXIT, language, t, tell } from './terminal'

function shortfallJson(building: Building, meter: Meter): object {
  const { amount, ...limit } = meter.limit
  const unit = limit.kind === 'share' ? fromHundredths : Number
  return {
    ...limit,
    limit: unit(amount),
    reached: unit(meter.used),
    message: say(language, describeShortfall(building, meter)),
  }
}

/** Prints the letting as it is after a step: a result with every holder as a winner. */
export async function answerWithLetting(
  auction: Auction,
  step: EventOf<'offers-made' | 'let-directly'>,
): Promise<number> {
  const { building } = auction
  const round = lastRound(auction)
  const letting = afterStep(auction, lettingOf(auction), step)
  const lotsAndShaft = ({ space, shaft }: Placement): { lots: string[]; shaft: string } => ({
    lots: lotIds(space),
    shaft: shaft.id,
  })
  const totals = totalsOf(auction, [...letting.holdings, ...letting.vacant])
  const outcome: Outcome = {
    ...totals,
    status: 'optimal',
    fallback: assertDefined(round.outcome).fallback,
    bound: totals.objective,
    winners: letting.holdings.map((each) => ({
      bidder: holderOf(each),
      ...lotsAndShaft(each),
      rent: each.tenant.bid.rent,
      pays: each.pays,
    })),
    vacant: letting.vacant.map(lotsAndShaft),
    obstacles: [],
    seconds: 0,
  }
  const shortfalls = shortfallsOf(auction, letting)
  const json = {
    ...roundResultJson(auction, { ...round, outcome, files: [], queue: presentQueue(auction) }),
    offered: unique(step.winners.map(({ bidder }) => bidder)),
    shortfalls: shortfalls.map((meter) => shortfallJson(building, meter)),
  }
  const offers = step.winners.map(({ bidder, lots, rent }) =>
    t('letting.offeredTo', {
      space: spaceName(building, spaceByIds(building, lots)),
      lots: joinIds(lots),
      bidder,
      rent,
    }),
  )
  tell(...erasedAmong(auction, step.winners))
  await answer(json, () => [
    ...(step.winners.length > 0 ? offers : [t('letting.noOffers')]),
    describeTotals(outcome) ?? '',
    ...shortfalls.map((meter) => t('letting.shortfall', { shortfall: describeShortfall(building, meter) })),
  ])
  return EXIT.done
}
