import { create } from 'zustand'

export const SCREENS = ['building', 'rules', 'spaces', 'bidders', 'rounds', 'history'] as const
export type Screen = (typeof SCREENS)[number]

interface Place {
  /** Null for the one that suits the auction's phase. */
  readonly screen: Screen | null
  readonly bidder: string | null
}

export const useNavigation = create<Place>(() => ({ screen: null, bidder: null }))

export function goTo(screen: Screen | null): void {
  useNavigation.setState({ screen })
}

export function showBidder(bidder: string | null): void {
  useNavigation.setState({ screen: 'bidders', bidder })
}
