import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react'
import { Desk } from '@renderer/desk/Desk'
import type { DeskServices } from '@renderer/desk/desk-services'
import { HandedIn } from '@renderer/desk/HandedIn'
import { useWords, words } from '@renderer/ui/language'
import { biddingOf } from '@shared/auction/admission'
import { deskRulesOf } from '@shared/auction/page'
import { slipBids } from '@shared/auction/standing'
import { bidsOf, currentRound, roundBefore, winnersOf, type Auction, type Round } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { deskSheetOf, isFilled, withLines, type DeskSheet } from '@shared/bids/desk-sheet'
import { usualRate } from '@shared/bids/suspect-amounts'
import type { TypedBid } from '@shared/bids/typed-bid'
import { PrintButton } from '../documents/PrintButton'
import { draftOf } from '../state/drafts'
import { record, useAuction } from '../state/session'
import { CodeReaders } from './CodeReaders'

const keptSheet = draftOf<{ round: number; sheet: DeskSheet }>('desk')
/** The first release kept one half-entered bid. */
const keptBid = draftOf<TypedBid>('bid')

/** The bidder for whom something is typed at the desk, and not recorded. */
export async function bidderInHand(round: number): Promise<string | undefined> {
  const kept = await keptSheet.load()
  return kept?.round === round && kept.sheet.lines.some(isFilled) ? kept.sheet.bidder : undefined
}

export function HandedInList({ auction, round }: { auction: Auction; round: Round }): ReactNode {
  const { t } = useWords()
  const previous = roundBefore(auction, round)
  return (
    <HandedIn
      bidders={auction.bidders.all.filter(({ id }) => !round.excluded.has(id))}
      hasHandedIn={(id) => round.handedIn.has(id)}
      noteOn={(id) => (previous && winnersOf(previous).has(id) ? t('status.winning') : undefined)}
    />
  )
}

async function restoredSheet({ bidding, slipOf }: DeskServices): Promise<DeskSheet | null> {
  const [kept, bid] = await Promise.all([keptSheet.load(), keptBid.load()])
  const bidder = bidding.bidders.find(kept?.sheet.bidder ?? bid?.bidder ?? '')?.id
  if (!bidder) return null
  if (kept) return kept.round === bidding.round ? kept.sheet : null
  const sheet = deskSheetOf(bidder, slipOf(bidder), [], words())
  return withLines(sheet, sheet.lines.with(-1, assertDefined(bid)))
}

/** The desk on the auctioneer's laptop, which writes to the record. */
export function StaffDesk({ onLeave }: { onLeave: () => void }): ReactNode {
  const { t, language } = useWords()
  const auction = useAuction()
  const round = assertDefined(currentRound(auction))
  const [sheet, setSheet] = useState<DeskSheet | null>(null)
  const desk = useMemo(
    (): DeskServices => ({
      bidding: biddingOf(auction),
      rules: deskRulesOf(auction.building.setup),
      usual: usualRate(bidsOf(round)),
      slipOf: (bidder) => slipBids(auction, round.number, bidder, round.book),
      hasHandedIn: (bidder) => round.handedIn.has(bidder),
      hasTaken: (code) => round.codes.has(code),
      record: (bidder, bids, code) =>
        record({
          type: 'bids-entered',
          bids,
          codes: code ? [code] : undefined,
          unchanged: bids.length === 0 ? [bidder] : undefined,
        }),
    }),
    [auction, round],
  )
  const restore = useEffectEvent(() => restoredSheet(desk))
  useEffect(() => void restore().then((kept) => setSheet((now) => now ?? kept)), [])
  const keep = (next: DeskSheet | null): void => {
    setSheet(next)
    if (next) keptSheet.keep({ round: round.number, sheet: next })
    else [keptSheet, keptBid].forEach((kept) => kept.drop())
  }
  return (
    <Desk
      desk={desk}
      sheet={sheet}
      onSheet={keep}
      onLeave={onLeave}
      readers={(take) => <CodeReaders take={take} />}
      afterwards={(bidder) => (
        <PrintButton order={{ kind: 'receipts', bidder, language }} text={t('desk.printReceipt')} />
      )}
    >
      <aside className="side">
        <HandedInList auction={auction} round={round} />
      </aside>
    </Desk>
  )
}
