import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { bidAtClose } from '@shared/auction/ceilings'
import { isAboutToFreeze } from '@shared/auction/rights'
import type { Auction, Round } from '@shared/auction/state'
import { shownStatus } from '@shared/auction/state/round-facts'
import { standingOn, type StandingBid } from '@shared/bids/bid'

const TONES = {
  winning: 'done',
  frozen: 'info',
  standing: '',
  losing: '',
  freezing: 'warning',
  new: 'done',
  raised: 'done',
  byCeiling: 'done',
}

function statusOf(auction: Auction, round: Round, bid: StandingBid): keyof typeof TONES {
  if (round.closed) return shownStatus(auction, round, bid)
  if (isAboutToFreeze(auction, round, bid)) return 'freezing'
  const before = standingOn(round.openingBook, bid.bidder, bid.space)
  if (!before) return 'new'
  if (bidAtClose(auction, round, bid).rent > bid.rent) return 'byCeiling'
  return before.rent < bid.rent ? 'raised' : shownStatus(auction, round, bid)
}

export function BidBadge({ auction, round, bid }: { auction: Auction; round: Round; bid: StandingBid }): ReactNode {
  const { t } = useWords()
  const status = statusOf(auction, round, bid)
  return <span className={`badge ${TONES[status]}`}>{t(`status.${status}`)}</span>
}
