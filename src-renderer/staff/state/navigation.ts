import type { DocumentKind } from '@shared/documents/request'
import { createAuctionStore } from './auction-store'

export const SCREENS = [
  'building',
  'rules',
  'spaces',
  'rehearsal',
  'bidders',
  'rounds',
  'letting',
  'explain',
  'documents',
  'history',
] as const
export type Screen = (typeof SCREENS)[number]

interface Navigation {
  /** Null stands for the screen that suits the auction's phase. */
  readonly screen: Screen | null
  readonly bidder: string | null
  readonly document: DocumentKind | null
}

export const useNavigation = createAuctionStore<Navigation>({ screen: null, bidder: null, document: null })

export function goTo(screen: Screen | null): void {
  useNavigation.setState({ screen })
}

export function showBidder(bidder: string | null): void {
  useNavigation.setState({ screen: 'bidders', bidder })
}

export function explainBidder(bidder: string): void {
  useNavigation.setState({ screen: 'explain', bidder })
}

export function showDocument(document: DocumentKind): void {
  useNavigation.setState({ screen: 'documents', document })
}
