import { type ReactNode } from 'react'
import { HandedIn } from '@renderer/desk/HandedIn'
import { useWords } from '@renderer/ui/language'
import { countsAsHandedIn, hasAllAtCap, hasCome, isHandedInByCeiling } from '@shared/auction/attendance'
import { expectedBidders } from '@shared/auction/robots'
import { roundBefore, winnersOf, type Auction, type Round } from '@shared/auction/state'
import { bidderOf } from '@shared/bids/bidder'

export function HandedInList({ auction, round }: { auction: Auction; round: Round }): ReactNode {
  const { t } = useWords()
  const previous = roundBefore(auction, round)
  const noteOn = (id: string): string | undefined => {
    if (round.playedByRobots.has(id)) return t('status.byRobot')
    if (isHandedInByCeiling(auction, round, id)) return t('status.byCeiling')
    if (round.handedIn.has(id)) return undefined
    if (previous && winnersOf(previous).has(id)) return t('status.winning')
    if (bidderOf(auction, id).admitted === false) return t('status.notAdmitted')
    if (hasAllAtCap(auction, round, id)) return t('status.atCapShort')
    return auction.checkedIn.size > 0 && !hasCome(auction, id) ? t('door.absent') : undefined
  }
  return (
    <HandedIn
      bidders={expectedBidders(auction).filter(({ id }) => !round.excluded.has(id))}
      hasHandedIn={(id) => countsAsHandedIn(auction, round, id)}
      noteOn={noteOn}
    />
  )
}
