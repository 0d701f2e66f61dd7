import type { ReactNode } from 'react'
import { withReason } from '@renderer/ui/ask'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { competingBook } from '@shared/auction/activity'
import { findAmendableBid } from '@shared/auction/amending'
import { isUnderWay } from '@shared/auction/phase'
import { currentRound, type Auction } from '@shared/auction/state'
import { enteredIn } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { standingOn, type Bid, type StandingBid } from '@shared/bids/bid'
import { numberOrLots } from '@shared/bids/describe'
import { lotIds } from '@shared/building/space'
import { record, useLocked } from '../state/session'
import { amendBid } from './BidAmendment'
import { correctBid } from './BidCorrection'
import { describeUndoing } from './undoing'

/** What staff can do about an error in a bid; where they can do nothing, why not. */
export function BidActions({ auction, bid: { bidder, space } }: { auction: Auction; bid: Bid }): ReactNode {
  const { t, say } = useWords()
  const locked = useLocked()
  const round = assertDefined(currentRound(auction))
  const isOpen = !round.closed
  const bid = standingOn(isOpen ? round.book : competingBook(auction), bidder, space)
  const askToStrike = (struck: StandingBid): void =>
    withReason(
      {
        title: t('strike.title'),
        text: `${t('strike.text', { bidder, lots: space.key, rent: struck.rent })} ${say(describeUndoing(auction, struck))}`,
        action: t('strike.action'),
        danger: true,
      },
      (reason) => record({ type: 'bid-struck', bidder, lots: lotIds(space), reason }),
    )
  const isOfOpenRound = bid && isOpen && enteredIn(round).includes(bid)
  const amendableBid = findAmendableBid(auction, bidder, space)
  const tooLate = isUnderWay(auction) ? 'amend.closed' : 'amend.ended'
  const whyNoAction = bid ? tooLate : 'amend.gone'
  return (
    <fieldset className="bar bottom" disabled={locked}>
      {isOfOpenRound || amendableBid ? (
        <span className="grow">{`${bidder} · ${numberOrLots(auction.building, space)}`}</span>
      ) : (
        <small className="grow">{t(whyNoAction)}</small>
      )}
      {isOfOpenRound && (
        <>
          <Button onPress={() => correctBid(bid)}>{t('bids.correct')}</Button>
          <Button onPress={() => askToStrike(bid)}>{t('bids.strike')}</Button>
        </>
      )}
      {amendableBid && <Button onPress={() => amendBid(amendableBid)}>{t('amend.button')}</Button>}
    </fieldset>
  )
}
