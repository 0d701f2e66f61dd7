import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react'
import { Desk } from '@renderer/desk/Desk'
import { useWords, words } from '@renderer/ui/language'
import { mainDeskOf } from '@shared/auction/desks'
import { currentRound } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import type { DeskServices } from '@shared/bids/desk'
import { deskSheetOf, isFilled, withLines, type DeskSheet } from '@shared/bids/desk-sheet'
import type { TypedBid } from '@shared/bids/typed-bid'
import { PrintButton } from '../parts/PrintButton'
import { storedDraftOf } from '../state/stored-drafts'
import { record, useAuction } from '../state/session'
import { CodeReaders } from '../bids/CodeReaders'
import { HandedInList } from './HandedInList'

const storedSheet = storedDraftOf<{ round: number; sheet: DeskSheet }>('desk')
/** The first release stored one half-entered bid in place of a sheet, and such a draft is still restored. */
const storedBid = storedDraftOf<TypedBid>('bid')

/** The bidder for whom something is typed at the desk, and not recorded. */
export async function bidderWithUnrecordedBids(round: number): Promise<string | undefined> {
  const stored = await storedSheet.load()
  return stored?.round === round && stored.sheet.lines.some(isFilled) ? stored.sheet.bidder : undefined
}

async function restoredSheet({ bidding, slipOf }: DeskServices): Promise<DeskSheet | null> {
  const [stored, bid] = await Promise.all([storedSheet.load(), storedBid.load()])
  const bidder = bidding.bidders.find(stored?.sheet.bidder ?? bid?.bidder ?? '')?.id
  if (!bidder) return null
  if (stored) return stored.round === bidding.round ? stored.sheet : null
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
  useEffect(() => void restore().then((stored) => setSheet((current) => current ?? stored)), [])
  const storeSheet = (next: DeskSheet | null): void => {
    setSheet(next)
    if (next) storedSheet.keep({ round: round.number, sheet: next })
    else [storedSheet, storedBid].forEach((stored) => stored.drop())
  }
  return (
    <Desk
      desk={desk}
      sheet={sheet}
      onSheet={storeSheet}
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
