import type { ReactNode } from 'react'
import { entryIn } from '../allocation/queue'
import { amendmentsInWords } from '../auction/amending'
import { entryOfRound } from '../auction/history'
import { holdingsOf, lettingOf } from '../auction/letting/letting'
import { winnersOf, type Auction, type Round } from '../auction/state'
import { hasNextRound } from '../auction/phase'
import type { Bidder } from '../bids/bidder'
import { freeLabel } from '../building/labels'
import { Addressee } from './bidder-parts'
import { Letterhead, Lines, type DocumentSource } from './parts'
import { isFinal } from './request'
import { slipFactsOf } from './slip-facts'
import { SlipTable } from './slip-table'

/** Whether the auction ends with this round's allocation, and gives the bidder nothing. */
export function getsClosingLetter(auction: Auction, round: Round, { id }: Bidder): boolean {
  const hasAllocation = (round.outcome?.objective ?? null) !== null
  return hasAllocation && !hasNextRound(auction, round) && !winnersOf(round).has(id)
}

/** A loser's slip after the last round, which can go in the post as it is. */
export function ClosingLetter({
  source,
  round,
  bidder,
}: {
  source: DocumentSource
  round: Round
  bidder: Bidder
}): ReactNode {
  const { auction, words } = source
  const { t, say } = words
  const facts = slipFactsOf(auction, round, bidder)
  const hasBids = facts.bids.length > 0
  const wasOffered =
    isFinal(auction, round) && (holdingsOf(auction, bidder.id).length > 0 || lettingOf(auction).declined.has(bidder.id))
  const amendments = amendmentsInWords(auction, round, bidder.id)
  const place = entryIn(round.queue, bidder.id)
  const notice = freeLabel(auction.stationery.privacy)
  const nextSteps = [
    wasOffered && t('closing.offered'),
    hasBids && !wasOffered && t('closing.free'),
    hasBids && !wasOffered && t('closing.mayOffer'),
    hasBids && t('closing.why', { bidder: bidder.id }),
  ]
  return (
    <article className="sheet one-page closing-letter" lang={words.language}>
      <Letterhead source={source} title={t('closing.title')} date={entryOfRound(source, round)} />
      <Addressee source={source} bidder={bidder} />
      {bidder.address && <p className="addressee">{bidder.address}</p>}
      <p>{bidder.name ? t('closing.dear', { name: bidder.name }) : t('closing.dearBidder')}</p>
      <p className="lead">{t(hasBids ? 'closing.lost' : 'closing.noBids')}</p>
      {hasBids && place && <p>{t('closing.place', { place: place.placeInType, count: place.countOfType })}</p>}
      {round.outcome?.isQueueUnsettled && <p>{t('slip.queueUnsettled')}</p>}
      {amendments.length > 0 && <p className="box">{amendments.map(say).join(' ')}</p>}
      <SlipTable
        source={source}
        facts={{ ...facts, hasOrder: facts.hasOrder && facts.bids.some(({ preference }) => preference) }}
      />
      {nextSteps.some(Boolean) && <h2>{t('closing.next')}</h2>}
      <Lines lines={nextSteps} />
      <p className="regards">{`${t('closing.regards')}\n${auction.stationery.landlord}`}</p>
      {notice && <p className="note">{say(notice)}</p>}
    </article>
  )
}
