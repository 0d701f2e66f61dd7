import type { StaffEvent } from '@shared/api'
import type { Auction } from '@shared/auction/state'
import { createAuctionStore, watchOpenAuction } from './auction-store'
import { getOpenAuction, record, useOpenAuction } from './session'

interface Typed<Value> {
  /** `path` is the file that the value was typed for, so that a mock auction does not show the real auction's. */
  readonly typed?: { readonly path: string; readonly value: Value }
}

interface SavedSetting<Value> {
  readonly store: ReturnType<typeof createAuctionStore<Typed<Value>>>
  /** What staff last set, or else what the record has. */
  readonly useValue: () => Value
  /** Shows the value at once, and records it. Changes are recorded one after the other. */
  readonly set: (value: Value) => Promise<boolean>
}

/** A setting that is kept in the record. Where `eventFor` gives null, the value has faults and is only shown. */
export function createSavedSetting<Value>(
  savedIn: (auction: Auction) => Value,
  eventFor: (auction: Auction, value: Value) => StaffEvent | null,
): SavedSetting<Value> {
  const useTyped = createAuctionStore<Typed<Value>>({}, { outlastsRehearsal: true })
  let lastSave = Promise.resolve(true)
  return {
    store: useTyped,
    useValue: () => {
      const { path, auction } = useOpenAuction()
      const { typed } = useTyped()
      return typed?.path === path ? typed.value : savedIn(auction)
    },
    set: (value) => {
      const { path, auction } = getOpenAuction()
      useTyped.setState({ typed: { path, value } })
      const event = eventFor(auction, value)
      if (!event) return Promise.resolve(false)
      const isStillOpen = watchOpenAuction()
      lastSave = lastSave.then(() => isStillOpen() && record(event))
      return lastSave
    },
  }
}
