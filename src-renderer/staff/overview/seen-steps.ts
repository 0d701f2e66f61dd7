// Which steps staff have been to. The record cannot tell a step that they chose to leave from one that they never saw.
import type { MessageKey } from '@shared/messages'
import { createAuctionStore, watchOpenAuction } from '../state/auction-store'
import { storedDraftOf } from '../state/stored-drafts'

/** The steps by the keys of their titles. */
export const useSeenSteps = createAuctionStore<{ seen: readonly MessageKey[] }>({ seen: [] })

const storedSeen = storedDraftOf<readonly MessageKey[]>('seen-steps')

export function noteSeen(step: MessageKey): void {
  const { seen } = useSeenSteps.getState()
  if (seen.includes(step)) return
  useSeenSteps.setState({ seen: [...seen, step] })
  storedSeen.keep([...seen, step])
}

export async function restoreSeenSteps(): Promise<void> {
  const isStillOpen = watchOpenAuction()
  const stored = (await storedSeen.load()) ?? []
  if (isStillOpen()) useSeenSteps.setState(({ seen }) => ({ seen: [...stored, ...seen] }))
}
