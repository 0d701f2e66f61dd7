import { createAuctionStore } from '../state/auction-store'
import { goTo } from '../state/navigation'

/** The sections of the Rules screen, named after the fields of the setup that they edit. */
export const SECTIONS = [
  'auction',
  'spaceRules',
  'bidderTypes',
  'uses',
  'rentCaps',
  'vacant',
  'utilities',
  'shafts',
  'wings',
  'occupied',
] as const
export type Section = (typeof SECTIONS)[number]

export const useSection = createAuctionStore<{ section: Section }>({ section: 'auction' })

export function showRules(field: string): void {
  useSection.setState({ section: SECTIONS.find((section) => section === field) ?? 'auction' })
  goTo('rules')
}
