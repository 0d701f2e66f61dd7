import type { WhatIf } from '@shared/explanation/what-if'
import { createAuctionStore } from './auction-store'

interface ExplainView {
  readonly tab: 'why' | 'levels' | 'prices' | 'whatIf'
  /** By default the last that has a result. */
  readonly round?: number
  readonly changes: WhatIf
}

/** Where staff were on this screen, kept while they look at another. */
export const useExplainView = createAuctionStore<ExplainView>({ tab: 'why', changes: { limits: [], without: [] } })
