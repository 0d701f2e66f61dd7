import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { isUnderWay } from '@shared/auction/phase'
import { hasUnpublishedAllocation } from '@shared/auction/queue-changes'
import type { Auction } from '@shared/auction/state'
import { changesPriorityAfterDraw } from '@shared/auction/state/lottery'
import type { Bidder } from '@shared/bids/bidder'

/** What follows from registering these bidders, where that changes a priority after the draw. */
export function PriorityNotice({ auction, bidders }: { auction: Auction; bidders: readonly Bidder[] }): ReactNode {
  const { t } = useWords()
  if (!bidders.some((bidder) => changesPriorityAfterDraw(auction, bidder))) return null
  const texts = [
    t(isUnderWay(auction) ? 'priority.afterDraw' : 'priority.afterEnd'),
    hasUnpublishedAllocation(auction) && t('priority.dropsResult'),
  ]
  return <Callout tone="warning">{texts.filter(Boolean).join(' ')}</Callout>
}
