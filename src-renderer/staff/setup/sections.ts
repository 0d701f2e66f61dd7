import { unique, withItemToggled } from '@shared/basics/lists'
import { createAuctionStore } from '../state/auction-store'
import { goTo } from '../state/navigation'

interface Sections {
  /** The sections and the rows of tables that are unfolded. */
  readonly unfolded: readonly string[]
  /** The section that the Rules screen has still to bring into view. */
  readonly wanted?: string
}

/** A section of the Rules screen is named after the field of the setup that it edits. */
export const useSections = createAuctionStore<Sections>({ unfolded: [] })

export function toggleFold(name: string): void {
  useSections.setState(({ unfolded }) => ({ unfolded: withItemToggled(unfolded, name) }))
}

export function showRules(section: string): void {
  useSections.setState(({ unfolded }) => ({ unfolded: unique([...unfolded, section]), wanted: section }))
  goTo('rules')
}
