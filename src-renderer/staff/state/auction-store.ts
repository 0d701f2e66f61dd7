import { create, type StoreApi, type UseBoundStore } from 'zustand'

const resets: (() => void)[] = []
let timesChanged = 0

/** A store that belongs to the open auction. It returns to `initial` when that auction closes or another opens. */
export function createAuctionStore<State extends object>(initial: State): UseBoundStore<StoreApi<State>> {
  const store = create<State>(() => initial)
  resets.push(() => store.setState(initial, true))
  return store
}

/** The session calls this as the open auction changes, before any screen of the next one is drawn. */
export function resetAuctionStores(): void {
  timesChanged++
  for (const reset of resets) reset()
}

/** Call this before an `await`. The function that it gives tells afterwards whether the same auction is still open. */
export function watchOpenAuction(): () => boolean {
  const timesChangedBefore = timesChanged
  return () => timesChanged === timesChangedBefore
}
