import { create } from 'zustand'
import { goTo } from '../state/navigation'

/** Named after the fields of the setup that they edit. */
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

export const useSection = create<{ section: Section }>(() => ({ section: 'auction' }))

export function showRules(field: string): void {
  useSection.setState({ section: SECTIONS.find((section) => section === field) ?? 'auction' })
  goTo('rules')
}
