import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react'
import { Desk } from '@renderer/desk/Desk'
import { HandedIn } from '@renderer/desk/HandedIn'
import { useWords, words } from '@renderer/ui/language'
import { hasCome } from '@shared/auction/attendance'
import { mainDeskOf } from '@shared/auction/desks'
import { currentRound, roundBefore, winnersOf, type Auction, type Round } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { bidderOf } from '@shared/bids/bidder'
import type { DeskServices } from '@shared/bids/desk'
import { deskSheetOf, isFilled, withLines, type DeskSheet } from '@shared/bids/desk-sheet'
import type { TypedBid } from '@shared/bids/typed-bid'
import { PrintButton } from '../parts/PrintButton'
import { draftOf } from '../state/drafts'
import { record, useAuction } from '../state/session'
import { CodeReaders } from '../bids/CodeReaders'

const keptSheet = draftOf<{ round: number; sheet: DeskSheet }>('desk')
/** The first release stored one half-entered bid in place of a sheet, and such a draft is still restored. */
const keptBid = draftOf<TypedBid>('bid')

/** The bidder for whom something is typed at the desk, and not recorded. */
export async function bidderInHand(round: number): Promise<string | undefined> {
  const kept = await keptSheet.load()
  return kept?.round === round && kept.sheet.lines.some(isFilled) ? kept.sheet.bidder : undefined
}

export function HandedInList({ auction, round }: { auction: Auction; round: Round }): ReactNode {
  const { t } = useWords()
  const previous = roundBefore(auction, round)
  const noteOn = (id: string): string | undefined => {
    if (previous && winnersOf(previous).has(id)) return t('status.winning')
    if (bidderOf(auction, id).admitted === false) return t('status.notAdmitted')
    return auction.checkedIn.size > 0 && !hasCome(auction, id) ? t('door.absent') : undefined
  }
  return (
    <HandedIn
      bidders={auction.bidders.all.filter(({ id }) => !round.excluded.has(id))}
      hasHandedIn={(id) => round.handedIn.has(id)}
      noteOn={noteOn}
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
  const desk = useMemo(() => mainDeskOf(auction, record), [auction])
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
