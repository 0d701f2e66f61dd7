import { create, type StoreApi, type UseBoundStore } from 'zustand'

const stores: { readonly reset: () => void; readonly outlastsRehearsal: boolean }[] = []
let timesChanged = 0

/**
 * A store that belongs to the open auction. It returns to `initial` when that auction closes or another opens.
 * A rehearsal is another auction, but a store that `outlastsRehearsal` keeps its state on the way there and back.
 */
export function createAuctionStore<State extends object>(
  initial: State,
  { outlastsRehearsal = false } = {},
): UseBoundStore<StoreApi<State>> {
  const store = create<State>(() => initial)
  stores.push({ reset: () => store.setState(initial, true), outlastsRehearsal })
  return store
}

/** The session calls this as the open auction changes, before any screen of the next one is drawn. */
export function resetAuctionStores({ isSameRealAuction }: { isSameRealAuction: boolean }): void {
  timesChanged++
  for (const { reset, outlastsRehearsal } of stores) if (!(outlastsRehearsal && isSameRealAuction)) reset()
}

/** Call this before an `await`. The function that it gives tells afterwards whether the same auction is still open. */
export function watchOpenAuction(): () => boolean {
  const timesChangedBefore = timesChanged
  return () => timesChanged === timesChangedBefore
}
