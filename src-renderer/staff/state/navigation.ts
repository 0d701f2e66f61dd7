import type { DocumentKind } from '@shared/documents/request'
import { createAuctionStore } from './auction-store'
import { dismissProblems } from './notices'

export type Screen =
  | 'overview'
  | 'building'
  | 'rules'
  | 'spaces'
  | 'simulation'
  | 'rehearsal'
  | 'bidders'
  | 'rounds'
  | 'letting'
  | 'explain'
  | 'documents'
  | 'history'

interface Navigation {
  /** Null until staff have left the screen that the auction opened on. */
  readonly screen: Screen | null
  readonly bidder: string | null
  readonly document: DocumentKind | null
  /** The Documents screen shows the letterhead and the texts, in place of its list. */
  readonly editsStationery: boolean
}

export const useNavigation = createAuctionStore<Navigation>({
  screen: null,
  bidder: null,
  document: null,
  editsStationery: false,
})

/** A problem is about what was in view, so it goes with that. */
function navigate(to: Partial<Navigation>): void {
  dismissProblems()
  useNavigation.setState(to)
}

export function goTo(screen: Screen): void {
  navigate({ screen })
}

export function showBidder(bidder: string | null): void {
  navigate({ screen: 'bidders', bidder })
}

export function explainBidder(bidder: string): void {
  navigate({ screen: 'explain', bidder })
}

export function showDocument(document: DocumentKind): void {
  navigate({ screen: 'documents', document, editsStationery: false })
}

export function showStationery(): void {
  navigate({ screen: 'documents', editsStationery: true })
}
