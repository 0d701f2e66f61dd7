import { create } from 'zustand'
import { api, bridge, isUnreachable } from '@renderer/state/api'
import { database, ignoringFailure } from '@renderer/state/database'
import { cancelDialogs } from '@renderer/ui/Dialog'
import { useWords } from '@renderer/ui/language'
import type { BackupStatus, Session, StaffEvent, SolverWork } from '@shared/api'
import type { CopyConflict } from '@shared/auction/copies'
import { replay } from '@shared/auction/evolve'
import type { Auction } from '@shared/auction/state'
import type { Entry } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import type { Result } from '@shared/messages/result'
import { resetAuctionStores } from './auction-store'
import { dismissProblems, notify, valueOrNotify } from './notices'
import { noteStudyProgress } from './studies'

export interface OpenAuction extends Pick<Session, 'isBackup' | 'mayHaveGoneOn' | 'password' | 'revision'> {
  readonly path: string
  readonly entries: readonly Entry[]
  readonly auction: Auction
  readonly viewOnly: Message | null
}

export const useSession = create<{
  open: OpenAuction | null
  work: SolverWork | null
  backup: BackupStatus | null
  conflict: CopyConflict | null
}>(() => ({
  open: null,
  work: null,
  backup: null,
  conflict: null,
}))

/** The file of the real auction, also while a rehearsal of it is open. */
function realAuctionPath(open: OpenAuction | null): string | undefined {
  return open?.auction.rehearsal?.of ?? open?.path
}

useSession.subscribe(({ open }, { open: previous }) => {
  if (open?.path === previous?.path) return
  resetAuctionStores({ isSameRealAuction: realAuctionPath(open) === realAuctionPath(previous) })
  // A dialog that stayed open would show the previous auction, and record in the next.
  if (previous) cancelDialogs()
})

/** For the screens that exist only while an auction is open. */
export function useOpenAuction(): OpenAuction {
  return assertDefined(useSession((state) => state.open))
}

export function useAuction(): Auction {
  return useOpenAuction().auction
}

/** The open auction, for code outside a component. It throws where none is open. */
export function getOpenAuction(): OpenAuction {
  return assertDefined(useSession.getState().open)
}

/** Whether nothing can be recorded just now. */
export function useLocked(): boolean {
  return useSession(({ open, work }) => work !== null || open?.viewOnly !== null)
}

export function useWhyLocked(): string | false {
  const { t, say } = useWords()
  const { viewOnly } = useOpenAuction()
  const isWorking = useSession(({ work }) => work !== null)
  return viewOnly ? say(viewOnly) : isWorking && t('solver.busy')
}

/** The hash of the last entry that the window has, by which the main process knows what the window has seen. */
export function headHash(): string {
  return useSession.getState().open?.entries.at(-1)?.hash ?? ''
}

/** The name of an auction file, without its folder and extension. */
export function auctionFileStem(path: string): string {
  return (path.split(/[\\/]/).at(-1) ?? '').replace(/\.solids$/i, '')
}

export function titleOf({ auction, path }: OpenAuction): string {
  return auction.building.setup.name || auctionFileStem(path)
}

async function fetchNewEntries(from = headHash()): Promise<void> {
  const session = await api.session(from)
  if (isUnreachable(session)) return notify('problem', ...session.problems)
  if (!session) return useSession.setState(useSession.getInitialState())
  const { path, known, work, backup, conflict, isBackup, mayHaveGoneOn, password, revision } = session
  const viewOnly = session.viewOnly ?? (mayHaveGoneOn ? message('backup.mayHaveGoneOn') : null)
  const previousOpen = useSession.getState().open
  const base = known > 0 ? previousOpen : null
  if (base && base.revision !== revision) return fetchNewEntries('')
  if (base?.path === path && session.entries.length === 0 && base.viewOnly?.key === viewOnly?.key)
    return useSession.setState({ work, backup, conflict })
  const auction = replay(
    session.entries.map(({ event }) => event),
    base?.auction,
  )
  const open = {
    path,
    entries: [...(base?.entries ?? []), ...session.entries],
    auction,
    viewOnly,
    isBackup,
    mayHaveGoneOn,
    password,
    revision,
  }
  useSession.setState({ open, work, backup, conflict })
  if (!auction.rehearsal)
    void ignoringFailure(database.recentFiles.put({ path, name: titleOf(open), openedAt: Date.now() }))
}

let lastFetch: Promise<unknown> = Promise.resolve()

/** Fetches the entries that the window lacks. Fetches run one at a time, since each builds on the one before. */
export function catchUp(): Promise<void> {
  const next = lastFetch.then(() => fetchNewEntries())
  lastFetch = next.catch(() => {})
  return next
}

export function connect(onOpenAsked: (path: string) => unknown, onClosing: () => unknown): Promise<void> {
  bridge.listen((push) => {
    if (push.type === 'changed') void catchUp()
    else if (push.type === 'work') useSession.setState({ work: push.work })
    else if (push.type === 'notice') notify('problem', push.notice)
    else if (push.type === 'open-asked') onOpenAsked(push.path)
    else if (push.type === 'closing') onClosing()
    else noteStudyProgress(push.name, push.headway)
  })
  return catchUp()
}

/** Waits for a request to the main process, shows its notices or problems, and returns whether it succeeded. */
export async function attempt(request: Promise<Result<Message[]>>): Promise<boolean> {
  // The problems of an earlier request would be taken for this one's.
  dismissProblems()
  const result = await request
  await catchUp()
  valueOrNotify(result)?.forEach((notice) => notify('problem', notice))
  return result.ok
}

export function record(...events: StaffEvent[]): Promise<boolean> {
  return attempt(api.record(headHash(), events))
}
