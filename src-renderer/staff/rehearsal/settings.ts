import type { RuleVariant } from '@shared/explanation/simulation'
import { createAuctionStore } from '../state/auction-store'

interface RehearsalSettings {
  /** The variants hold copies of the rules, so they lapse when the rules are no longer those in `rulesKey`. */
  readonly variants?: { readonly rulesKey: string; readonly all: readonly RuleVariant[] }
  readonly runs: number
}

/** What staff have set on the Rehearsal screen. */
export const useRehearsalSettings = createAuctionStore<RehearsalSettings>({ runs: 6 }, { outlastsRehearsal: true })
