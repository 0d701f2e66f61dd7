import { create, type StoreApi, type UseBoundStore } from 'zustand'
import { persist } from 'zustand/middleware'
import { pageKey } from './page'

/** Some browsers keep nothing for a file from disk, or in a private window. */
export const useStorageFailed = create(() => false)

function tryStorage<T>(act: () => T): T | null {
  try {
    return act()
  } catch {
    useStorageFailed.setState(true, true)
    return null
  }
}

/** A store that is saved in localStorage. Pages from disk share one storage, so each building has keys of its own. */
export function createPersistedStore<State extends object>(
  name: string,
  initial: State,
): UseBoundStore<StoreApi<State>> {
  const store = create<State>()(
    persist(() => initial, {
      name: `solids:${pageKey}:${name}`,
      version: 1,
      storage: {
        getItem: (key) => tryStorage(() => JSON.parse(localStorage.getItem(key) ?? 'null') as { state: State } | null),
        setItem: (key, value) => tryStorage(() => localStorage.setItem(key, JSON.stringify(value))),
        removeItem: (key) => tryStorage(() => localStorage.removeItem(key)),
      },
    }),
  )
  // A link on a slip opens a second tab, and neither may write over what the other added.
  window.addEventListener('storage', () => void store.persist.rehydrate())
  return store
}
