import { create } from 'zustand'
import type { WhatIf } from '@shared/explanation/what-if'
interface View {
  readonly tab: 'why' | 'levels' | 'prices' | 'whatIf'
  /** By default the last that has a result. */
  readonly round?: number
  readonly changes: WhatIf
}

/** Where staff were on this screen, kept while they look at another. */
export const useExplainView = create<View>(() => ({ tab: 'why', changes: { limits: [], without: [] } }))
