import type { Progress } from '../allocation/progress'
import type { CopyConflict } from '../auction/copies'
import type { Crowd } from '../auction/state/crowd'
import { SERVICE_EVENTS, type AuctionEvent, type Entry, type EventOf } from '../auction/state/events'
import type { Verification } from '../auction/verification'
import type { BidTerms } from '../bids/bid'
import type { Readiness } from '../building/findings'
import type { Setup } from '../building/setup'
import type { Hall } from '../documents/hall'
import type { LeaseRequest, DocumentRequest } from '../documents/request'
import type { Language, Message } from '../messages'
import type { Result } from '../messages/result'
import type { CopyReport } from './copy-report'
import type { StudyAnswer, StudyQuestion, StudyName, StudyProgress } from './studies'

export const RECORD_EXTENSION = '.solids'

/** How the name of a copy in a backup folder ends. */
export const COPY_SUFFIX = /-(backup|round-(?<round>\d+))(-\d+)?$/

/** The open auction. The window folds its entries into the same state that the main process has. */
export interface Session {
  readonly path: string
  /** How many entries the window already has; `entries` follow those. */
  readonly known: number
  readonly entries: readonly Entry[]
  /** Why nothing can be recorded; null where it can. */
  readonly viewOnly: Message | null
  /** The file is a backup, which is view-only. Staff can go on from it in a file of their own. */
  readonly isBackup: boolean
  readonly work: SolverWork | null
  /** Null where there is no backup folder. */
  readonly backup: BackupStatus | null
  /** Null unless a copy in the backup folder has steps that this file lacks. */
  readonly conflict: CopyConflict | null
  /** The file was left by a crash, and its backup folder has not been seen since. */
  readonly mayHaveGoneOn: boolean
  readonly password: 'none' | 'given' | 'needed'
  /**
   * Changes when the personal details of earlier entries have changed, so that the window must ask for all entries
   * again.
   */
  readonly revision: string
}

export interface BackupStatus {
  /** The path of the copy that follows every step. Null until it has been written. */
  readonly file: string | null
  /** When that copy was last brought up to date. */
  readonly at: string | null
  /** Why the backup is not up to date. */
  readonly problem: Message | null
  /** An earlier copy differs from the record in a way that cannot be checked, and was kept. */
  readonly warning?: Message
}

/** For each part of the self-check, what was done or why it failed. */
export type SelfCheck = Readonly<Record<'solver' | 'pdf' | 'backup', Result<Message>>>

/** The licence of a package that is shipped with the program. */
export interface Licence {
  readonly name: string
  readonly version: string
  readonly licence: string
  readonly text: string
}

/** What the solver is busy with. */
export type SolverWork =
  | { readonly kind: 'solving'; readonly startedAt: number; readonly progress: Progress | null }
  | { readonly kind: 'verifying'; readonly round: number }

/** The events that the window may ask to record. The others, such as a round's outcome, come from the service alone. */
export type StaffEvent = Exclude<AuctionEvent, { type: 'created' | (typeof SERVICE_EVENTS)[number] }>

/** A file for one bidder is named after him. */
export interface DocumentFiles {
  readonly files: readonly { readonly name: string; readonly base64: string }[]
  readonly warnings: readonly Message[]
  /** Some of the warnings are faults in the text, which must be mended before the document can be issued. */
  readonly hasFaults?: boolean
}

/** Who takes part in a rehearsal, and how. */
export interface RehearsalOptions {
  /** The registered bidders take part, and robots stand in for those who do not come. */
  readonly withPeople?: boolean
  readonly hasRoleCards?: boolean
}

export interface EarlierRehearsal {
  readonly path: string
  readonly startedAt: string
  readonly phase: Message
  readonly withPeople: boolean
  readonly isOver: boolean
  /** The real auction's building or rules have changed since. */
  readonly isOutdated: boolean
  /** How many have registered for the real auction since. */
  readonly missingBidders: number
}

export interface PathRequest {
  readonly kind: 'open' | 'new' | 'folder'
  readonly title: string
  readonly name?: string
  /** Starts in the user's own folder, and not in the last one, which may be on a stick. */
  readonly atHome?: boolean
}

export interface FolderListing {
  readonly path: string
  readonly parent: string | null
  readonly separator: string
  /** Its folders, then its auction files. */
  readonly items: readonly { readonly name: string; readonly path: string; readonly isFolder: boolean }[]
  /** The home folder, and the disks and sticks. */
  readonly places: readonly string[]
}

/** What the window may ask of the main process. A list of messages in an answer holds notices for the user. */
export interface Api {
  /** `head` is the hash of the last entry that the window has. */
  session(head: string): Promise<Session | null>
  /** The sample of Solid 11's size. The window offers the mill instead. */
  openSample(): Promise<Result<Message[]>>
  /** `language` is that of the mill's Word lease. */
  openMill(language: Language): Promise<Result<Message[]>>
  openAuction(path: string): Promise<Result<Message[]>>
  /** As for a double-click on a file: where another auction is open, the window asks staff first. */
  askToOpen(path: string): Promise<void>
  /** Copies the backup that is open to `path`, and opens that to work in. */
  goOnFromBackup(path: string): Promise<Result<Message[]>>
  /** Staff's answer to `mayHaveGoneOn`: the auction did not go on at another laptop. */
  denyGoneOn(): Promise<void>
  /** Closes the open auction, and opens a mock copy of it. */
  startRehearsal(crowd: Crowd, training?: RehearsalOptions): Promise<Result<Message[]>>
  rehearsals(): Promise<Result<EarlierRehearsal[]>>
  createAuction(path: string, setup: Setup): Promise<Result<Message[]>>
  closeAuction(): Promise<void>
  /** Refused if the record has moved on from `head`. */
  record(head: string, events: StaffEvent[]): Promise<Result<Message[]>>
  /** Solves the closed round and records the outcome. */
  solve(seconds: number | null): Promise<Result<Message[]>>
  /**
   * `makeOffers` and `letDirectly` solve the proposal again and record it, unless the record has moved on from `head`.
   */
  makeOffers(head: string): Promise<Result<Message[]>>
  letDirectly(head: string, terms: BidTerms, startDate: string | null): Promise<Result<Message[]>>
  /** Closes the auction that has ended, and opens a new one with its let spaces occupied. */
  startNextAuction(path: string): Promise<Result<Message[]>>
  /** Tells which copies an erasure or a change of password would rewrite, and changes nothing. */
  reachOfDetails(): Promise<Result<CopyReport>>
  eraseDetails(head: string, bidders: string[], reason: string): Promise<Result<CopyReport>>
  /** A password of null removes it. With `isLost` the details that the old one covers are given up. */
  setPassword(head: string, password: string | null, isLost: boolean): Promise<Result<CopyReport>>
  /** The password is forgotten when the auction is closed. */
  unlock(password: string): Promise<Result<void>>
  /** The record without anyone's details. */
  anonymousRecord(): Promise<Result<string>>
  verify(): Promise<Result<Verification>>
  /** Null where a later call overtook this one. */
  checkReadiness(setup: Setup, isPatient?: boolean): Promise<Result<Readiness> | null>
  /** Makes PDFs. Final contracts are noted in the record before they are handed over. */
  documents(order: DocumentRequest): Promise<Result<DocumentFiles>>
  /** Fills the corporation's Word files, and notes that in the record. */
  leases(order: LeaseRequest): Promise<Result<DocumentFiles>>
  /**
   * Checks a Word file and stores it for one use. With a use of null it serves every use that has no file of its own.
   */
  addTemplate(use: string | null, name: string, base64: string): Promise<Result<Message[]>>
  /** A Word file to start from, in base64. */
  exampleLease(language: Language): Promise<Result<string>>
  /** A document as one page of HTML, for the printer. Null where there is nothing to print. */
  printout(order: DocumentRequest): Promise<Result<string | null>>
  /** The bidder's page as HTML, or its private copy for a second desk. */
  bidderPage(forDesk: boolean): Promise<Result<string>>
  /** Runs beside the auction and never holds it up. It stops an earlier study of the same name. */
  study<Name extends StudyName>(name: Name, question: StudyQuestion<Name>): Promise<Result<StudyAnswer<Name>>>
  stopStudy(name: StudyName): Promise<void>
  /** A closed round's integer program, in MPS. */
  auditModel(round: number): Promise<Result<string>>
  /** The only thing that the hall display asks. */
  hall(): Promise<Hall | null>
  stopWork(): Promise<void>
  /** The bids of the sample, or of a rehearsal's simulated bidders, for a round, as CSV. */
  sampleBids(round: number): Promise<Result<string>>
  /** On a training evening: the entry with the robots' bids for the open round. It is not recorded yet. */
  robotsEntry(): Promise<Result<EventOf<'bids-entered'>>>
  /** The system's own dialog; `unavailable` in a host that has none. Null where the user cancels. */
  pickPath(request: PathRequest): Promise<{ path: string | null } | 'unavailable'>
  /** Plays a round in a folder of its own, with its backup in `folder`, and leaves nothing behind. */
  selfCheck(folder: string | null): Promise<SelfCheck>
  /** A page with this code on it, as HTML for the printer. */
  testPage(code: string, language: Language): Promise<string>
  /** Of an error in a window, only its kind and its places in the code are logged. */
  logFault(fault: { name?: string; stack?: string }): Promise<void>
  supportReport(): Promise<string>
  /** The window's answer to `closing`. */
  answerClosing(isSaved: boolean): Promise<void>
  about(): Promise<{ version: string; licences: Licence[] }>
  listFolder(path: string | null): Promise<Result<FolderListing>>
}

/** What the main process tells the window unasked. */
export type Push =
  | { readonly type: 'changed' }
  | { readonly type: 'work'; readonly work: SolverWork | null }
  /** A study's progress, under the name that it was released with. */
  | { readonly type: 'headway'; readonly name: StudyName; readonly headway: StudyProgress }
  | { readonly type: 'notice'; readonly notice: Message }
  | { readonly type: 'open-asked'; readonly path: string }
  | { readonly type: 'closing' }

/** What a host gives the window to reach the main process with. */
export interface Bridge {
  readonly call: (method: string, args: unknown[]) => Promise<unknown>
  readonly listen: (listener: (push: Push) => void) => void
}
