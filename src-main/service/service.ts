import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Progress } from '@shared/allocation/progress'
import type { Api, Licence, Push, Reach } from '@shared/api'
import { describeConflict, headOf } from '@shared/auction/copies'
import type { Auction } from '@shared/auction/state'
import { memoized } from '@shared/basics/lists'
import { setupSchema } from '@shared/building/setup'
import { hallOf } from '@shared/documents/hall'
import { testPage } from '@shared/documents/test-page'
import { message, wordsFor, type Message } from '@shared/messages'
import { fail, ok, type Failure, type Result } from '@shared/messages/result'
import { version } from '../../package.json'
import type { Printer } from '../print/printer'
import { createRecord, type AuctionFile } from '../record/auction-file'
import type { BackedUpFile } from '../record/backup'
import { readRecordBytes } from '../record/read'
import { restore } from '../record/recovery'
import { anonymousRecord } from '../record/rewriting'
import { STOPPED } from '../studies/stopped'
import { onDisk } from '../system/disk'
import { logFault } from '../system/log'
import { dataFolder, LICENCES_FILE, rehearsalsFolder } from '../system/paths'
import { dispatcherOf } from './calls'
import { documentsOf, leasesOf, pageForWindow, printoutOf } from './documents'
import { listFolder } from './folders'
import { createNextAuction, letDirectly, makeOffers } from './letting'
import { createOpenFile, type OpenFile } from './open-file'
import { erase, passwordState, reachOf, setPassword, unlock } from './privacy'
import { createRehearsal, rehearsalBids } from './rehearsal'
import { rehearsalsToResume } from './rehearsal-files'
import { createRunningStudies } from './running-studies'
import { createSample, sampleBidsPath } from './sample'
import { selfCheck } from './self-check'
import { modelOfRound, recordFromWindow, solveAndRecord } from './steps'
import { supportReport } from './support-report'
import { verify } from './verify'
import { createWorkSlot } from './work'

/** What only a host can do. */
export interface Host {
  readonly push: (push: Push) => void
  readonly pickPath: Api['pickPath']
  readonly printer: Printer
}

export interface Service {
  readonly api: Api
  /** Calls a method of the API by its name, as it arrives from a window. */
  readonly call: (method: string, args: unknown[]) => Promise<unknown>
  readonly auction: () => Auction | undefined
  /** Has the window save what it is working on. False where that failed, which the window then shows. */
  readonly mayClose: () => Promise<boolean>
  /** Tells staff of an error that nothing caught. Each step is on disk already, so the program can go on. */
  readonly noteFault: (error: unknown) => void
}

const CLOSING_MILLISECONDS = 10_000

const openingOf = memoized<AuctionFile, string>(() => randomUUID())
const revisionOf = (open: AuctionFile): string => `${openingOf(open)} ${open.revision()}`

export function createService(host: Host): Service {
  const work = createWorkSlot(host.push)
  const studies = createRunningStudies(host.push)
  const file = createOpenFile(
    () => Promise.all([studies.stopAll(), work.stop()]),
    () => host.push({ type: 'changed' }),
  )

  let answerClosing: ((isSaved: boolean) => void) | undefined

  const changing = async <T>(result: T | Promise<T>): Promise<T> => {
    const value = await result
    host.push({ type: 'changed' })
    return value
  }
  const whenIdle: OpenFile['use'] = (act) => (work.current() ? fail(message('solver.busy')) : file.use(act))
  /** A stick may have come back since the last look. */
  const toRecord = async <T>(act: (open: BackedUpFile) => T | Promise<T>): Promise<T | Failure> => {
    await file.current()?.compare()
    return whenIdle(act)
  }
  const openMade = async (path: Result<string>): Promise<Result<Message[]>> =>
    path.ok ? changing(file.open(path.value)) : path

  const solvingFrom = async (
    head: string,
    act: (open: AuctionFile, signal: AbortSignal) => Promise<Result<Message[]>>,
  ): Promise<Result<Message[]>> =>
    toRecord((open) =>
      head === headOf(open.entries())
        ? changing(work.run({ kind: 'solving', startedAt: Date.now(), progress: null }, (signal) => act(open, signal)))
        : fail(message('record.stale')),
    )

  const rewritingFrom = (head: string, act: (open: BackedUpFile) => Promise<Result<Reach>>): Promise<Result<Reach>> =>
    changing(toRecord((open) => (head === headOf(open.entries()) ? act(open) : fail(message('record.stale')))))

  const api: Api = {
    session: (head) => {
      const open = file.current()
      if (!open) return Promise.resolve(null)
      const { path } = open
      const conflict = open.conflict()
      const known = open.entries().findLastIndex(({ hash }) => hash === head) + 1
      return Promise.resolve({
        path,
        known,
        entries: open.entries().slice(known),
        viewOnly: conflict ? describeConflict(conflict) : open.viewOnly,
        conflict,
        work: work.current(),
        backup: open.backup(),
        password: passwordState(open),
        revision: revisionOf(open),
      })
    },
    openAuction: (path) => changing(file.open(path)),
    askToOpen: async (path) => {
      if (file.isOpen(path)) return
      if (file.current()) return host.push({ type: 'open-asked', path })
      const opened = await api.openAuction(path)
      for (const notice of opened.ok ? opened.value : opened.problems) host.push({ type: 'notice', notice })
    },
    goOnFromBackup: async (path) => {
      const made = whenIdle((open) => restore(open.path, path))
      const opened = await openMade(made.ok ? ok(path) : made)
      // Once the stick says so, the file that was left takes no entry.
      await file.current()?.flush()
      return opened
    },
    openSample: async () => openMade(await createSample(join(dataFolder(), 'samples'))),
    rehearsals: () => Promise.resolve(file.use((open) => ok(rehearsalsToResume(open)))),
    startRehearsal: async (crowd, training) =>
      openMade(await whenIdle((real) => createRehearsal(rehearsalsFolder(), real, crowd, training ?? undefined))),
    createAuction: async (path, setup) => {
      const made = createRecord(path, { type: 'created', setup: setupSchema.parse(setup) }, [])
      return openMade(made.ok ? ok(path) : made)
    },
    closeAuction: () => changing(file.close()),
    record: (head, events) => changing(toRecord((open) => recordFromWindow(open, head, events))),
    solve: async (seconds) =>
      toRecord((open) => {
        const solving = { kind: 'solving', startedAt: Date.now(), progress: null } as const
        void studies.stopStudy('levels')
        return changing(
          work.run(solving, async (signal, report) => {
            const onProgress = (progress: Progress): void => report({ ...solving, progress })
            const solved = await solveAndRecord(open, { seconds: seconds ?? Infinity, signal, onProgress })
            if (solved.ok && !signal.aborted) studies.startLevels(open.auction())
            return solved
          }),
        )
      }),
    makeOffers: (head) => solvingFrom(head, (open, signal) => makeOffers(open, { signal })),
    letDirectly: (head, terms, startDate) =>
      solvingFrom(head, (open, signal) => letDirectly(open, terms, startDate ?? undefined, { signal })),
    startNextAuction: async (path) => {
      const made = whenIdle((open) => createNextAuction(open.auction(), path, open.header().key))
      return openMade(made.ok ? ok(path) : made)
    },
    reachOfDetails: async () => file.use(async (open) => ok(await reachOf(open))),
    eraseDetails: (head, bidders, reason) => rewritingFrom(head, (open) => erase(open, bidders, reason)),
    setPassword: (head, password, isLost) => rewritingFrom(head, (open) => setPassword(open, password, isLost)),
    unlock: (password) => changing(whenIdle((open) => unlock(open, password))),
    anonymousRecord: () => {
      const bytes = file.use(({ path }) => readRecordBytes(path))
      return Promise.resolve(bytes.ok ? anonymousRecord(bytes.value) : bytes)
    },
    verify: async () =>
      whenIdle(({ path }) =>
        changing(
          work.run({ kind: 'verifying', round: 1 }, async (signal, report) => {
            const bytes = readRecordBytes(path)
            const onRound = (round: number): void => report({ kind: 'verifying', round })
            const found = bytes.ok ? ok(await verify(bytes.value, { signal, onRound })) : bytes
            return signal.aborted ? STOPPED : found
          }),
        ),
      ),
    stopWork: () => Promise.resolve(void work.stop()),
    checkReadiness: studies.checkReadiness,
    study: async (name, question) => file.use((open) => studies.run(open.auction(), name, question)),
    stopStudy: studies.stopStudy,
    documents: async (order) =>
      file.use((open) =>
        changing(
          documentsOf(
            open,
            host.printer,
            order,
            () => open === file.current(),
            () => api.verify(),
          ),
        ),
      ),
    printout: async (order) =>
      file.use((open) =>
        changing(
          printoutOf(
            open,
            host.printer,
            order,
            () => open === file.current(),
            () => api.verify(),
          ),
        ),
      ),
    leases: async (order) => file.use((open) => changing(leasesOf(open, order, () => open === file.current()))),
    addTemplate: async (use, name, base64) => {
      const { addTemplate } = await import('./leases')
      return changing(toRecord((open) => addTemplate(open, use ?? undefined, name, Buffer.from(base64, 'base64'))))
    },
    exampleLease: async (language) => {
      const { exampleFor } = await import('./leases')
      return file.use(async (open) => ok(Buffer.from(await exampleFor(open.auction(), language)).toString('base64')))
    },
    bidderPage: (forDesk) => changing(file.use((open) => pageForWindow(open, forDesk))),
    auditModel: async (round) => file.use((open) => modelOfRound(open.auction(), round)),
    hall: () => {
      const open = file.current()
      return Promise.resolve(open ? hallOf(open.auction(), open.entries()) : null)
    },
    sampleBids: async (round) => {
      const auction = file.current()?.auction()
      return auction?.rehearsal
        ? rehearsalBids(auction)
        : onDisk(sampleBidsPath(round), () => readFileSync(sampleBidsPath(round), 'utf8'))
    },
    pickPath: host.pickPath,
    selfCheck: (folder) => selfCheck(host.printer, folder),
    about: () => Promise.resolve({ version, licences: JSON.parse(readFileSync(LICENCES_FILE, 'utf8')) as Licence[] }),
    testPage: async (code, language) => {
      const { htmlOf } = await import('../print/html')
      return htmlOf(testPage(code, wordsFor(language)))
    },
    logFault: (fault) => Promise.resolve(logFault('window', fault)),
    supportReport: () => Promise.resolve(supportReport(file.current())),
    answerClosing: (isSaved) => Promise.resolve(answerClosing?.(isSaved)),
    listFolder: (path) => Promise.resolve(listFolder(path)),
  }

  const mayClose = async (): Promise<boolean> => {
    const answered = new Promise<boolean>((resolve) => (answerClosing = resolve))
    host.push({ type: 'closing' })
    // A window that hangs or has crashed cannot keep the program open. Its draft comes back the next time.
    return Promise.race([answered, sleep(CLOSING_MILLISECONDS, true, { ref: false })])
  }
  const noteFault = (error: unknown): void =>
    host.push({ type: 'notice', notice: message('app.fault', { cause: String(error) }) })
  return { api, call: dispatcherOf(api), auction: () => file.current()?.auction(), mayClose, noteFault }
}
