import type { WhatIf } from '@shared/explanation/what-if'
import { createAuctionStore } from './auction-store'

interface ExplainView {
  readonly tab: 'why' | 'levels' | 'prices' | 'whatIf'
  /** The round that is explained. By default that is the last round with a result. */
  readonly round?: number
  readonly changes: WhatIf
}

/** What staff chose on the Explain screen, which stays while they look at another screen. */
export const useExplainView = createAuctionStore<ExplainView>({ tab: 'why', changes: { limits: [], without: [] } })
