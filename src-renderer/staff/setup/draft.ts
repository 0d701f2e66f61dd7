import type { StaffEvent } from '@shared/api'
import { isAllowed } from '@shared/auction/validation'
import { digestOf } from '@shared/basics/digest'
import { memoized, unique } from '@shared/basics/lists'
import { setupSchema, withVersion, type Setup } from '@shared/building/setup'
import { withStep, historyOf, type History } from '@shared/drawing/history'
import { lossesOf } from '@shared/drawing/losses'
import { message } from '@shared/messages'
import { createAuctionStore, watchOpenAuction } from '../state/auction-store'
import { storedDraftOf } from '../state/stored-drafts'
import { dismissProblems, notify } from '../state/notices'
import { getOpenAuction, record, useAuction, useOpenAuction, type OpenAuction } from '../state/session'
import { confirmLosses } from './Losses'

type Pictures = Readonly<Record<string, string>>

interface SetupDraft {
  /** Null until the first change. */
  readonly history: History<Setup> | null
  /** Underlays that are not yet in the auction file. */
  readonly pictures: Pictures
}

export const useDraft = createAuctionStore<SetupDraft>({ history: null, pictures: {} })

/** `base` is the saved setup that the draft grew from: a draft of any other is not offered. */
const storedSetup = storedDraftOf<{ base: string; setup: Setup }>('setup')
const storedPictures = storedDraftOf<Pictures>('pictures')
const digestOfSetup = memoized((setup: Setup) => digestOf(JSON.stringify(setupSchema.parse(setup))))

function savedSetup(): Setup {
  return getOpenAuction().auction.building.setup
}

function isEditable({ auction, viewOnly }: OpenAuction = getOpenAuction()): boolean {
  return !viewOnly && isAllowed(auction, 'setup-saved')
}

export function useEditable(): boolean {
  return isEditable(useOpenAuction())
}

export function currentSetup(): Setup {
  return useDraft.getState().history?.present ?? savedSetup()
}

/** The building and its rules, with the changes that are not saved yet. */
export function useSetup(): Setup {
  const drafted = useDraft(({ history }) => history?.present)
  const editable = useEditable()
  const { building } = useAuction()
  return (editable && drafted) || building.setup
}

export function useUnsaved(): boolean {
  return digestOfSetup(useSetup()) !== digestOfSetup(useAuction().building.setup)
}

/** Moves the draft's history a step, and stores the setup that results so that it survives a crash. */
export function stepHistory(step: (history: History<Setup>) => History<Setup>): void {
  const history = step(useDraft.getState().history ?? historyOf(savedSetup()))
  useDraft.setState({ history })
  storedSetup.keep({ base: digestOfSetup(savedSetup()), setup: history.present })
}

/**
 * Changes the draft in a way that can be undone, and asks nothing: for a value that staff typed over its old one.
 * Returns false, with a notice, for a setup that no file could hold.
 */
export function setValue(changed: Setup): boolean {
  const next = withVersion(changed)
  const [issue] = setupSchema.safeParse(next).error?.issues ?? []
  if (issue) {
    const field = String(issue.path.findLast((step) => typeof step === 'string'))
    notify('problem', message('draw.outOfRange', { field }))
    return false
  }
  if (digestOfSetup(next) === digestOfSetup(currentSetup())) return true
  dismissProblems()
  stepHistory((history) => withStep(history, next))
  return true
}

/** Changes the draft, and then calls `afterwards`. Where that takes away what staff set, they are asked first. */
export function edit(changed: Setup, afterwards?: () => unknown, losses = lossesOf(currentSetup(), changed)): void {
  const apply = (): unknown => setValue(changed) && afterwards?.()
  if (losses.length === 0) apply()
  else void confirmLosses(losses).then((agreed) => agreed && apply())
}

/** For a button that may find nothing to do: staff are then told so. */
export function editOrTell(changed: Setup): void {
  const setupBefore = currentSetup()
  edit(changed, () => currentSetup() === setupBefore && notify('done', message('draw.nothingChanged')))
}

export function addPicture(data: string): string {
  const id = digestOf(data)
  useDraft.setState(({ pictures }) => ({ pictures: { ...pictures, [id]: data } }))
  storedPictures.keep(useDraft.getState().pictures)
  return id
}

/** Writes the changes, if there are any, to the auction file. */
export async function saveDraft(): Promise<boolean> {
  const setup = currentSetup()
  if (!isEditable() || digestOfSetup(setup) === digestOfSetup(savedSetup())) return true
  const pictures = unique(setup.floors.flatMap(({ underlay }) => underlay?.picture ?? [])).flatMap(
    (id): StaffEvent[] => {
      const data = useDraft.getState().pictures[id]
      return data && !getOpenAuction().auction.pictures[id] ? [{ type: 'picture-added', id, data }] : []
    },
  )
  const isStillOpen = watchOpenAuction()
  if (!(await record(...pictures, { type: 'setup-saved', setup }))) return false
  if (!isStillOpen()) return true
  if (currentSetup() === setup) {
    storedSetup.drop()
    storedPictures.drop()
  } else {
    // Staff drew on during the save, so the stored draft must name the setup just saved as its base.
    stepHistory((history) => history)
  }
  return true
}

/** Brings back the drawing that a crash left unsaved. */
export async function restoreDraft(): Promise<void> {
  const isStillOpen = watchOpenAuction()
  const [stored, pictures = {}] = await Promise.all([storedSetup.load(), storedPictures.load()])
  if (!stored || !isStillOpen() || !isEditable()) return
  const setup = setupSchema.safeParse(stored.setup).data
  if (!setup || stored.base !== digestOfSetup(savedSetup()) || digestOfSetup(setup) === stored.base) return
  useDraft.setState({ history: withStep(historyOf(savedSetup()), setup), pictures })
  notify('done', message('draw.restored'))
}
