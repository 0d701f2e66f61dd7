import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { base64 } from '@scure/base'
import type { Progress } from '@shared/allocation/progress'
import type { Api, Licence, Push } from '@shared/api'
import type { CopyReport } from '@shared/api/copy-report'
import { describeConflict, headOf } from '@shared/auction/copies'
import type { Auction } from '@shared/auction/state'
import type { Verification } from '@shared/auction/verification'
import { memoized } from '@shared/basics/lists'
import { setupSchema } from '@shared/building/setup'
import { hallOf } from '@shared/documents/hall'
import { testPage } from '@shared/documents/test-page'
import { languageOf, message, wordsFor, type Message } from '@shared/messages'
import { fail, ok, type Failure, type Result } from '@shared/messages/result'
import { version } from '../../package.json'
import type { Printer } from '../print/printer'
import { createRecord, snapshotOf, type AuctionFile } from '../record/auction-file'
import type { BackedUpFile } from '../record/copies/backup'
import { readRecordBytes } from '../record/read'
import { restore } from '../record/copies/recovery'
import { anonymousRecord } from '../record/rewriting'
import { STOPPED } from '../studies/stopped'
import { onDisk } from '../system/disk'
import { logFault } from '../system/log'
import { dataFolder, LICENCES_FILE, rehearsalsFolder } from '../system/paths'
import { decodeLenientBase64 } from './base64'
import { copyReportOf } from './copy-report'
import { dispatcherOf } from './dispatcher'
import { documentsOf, leasesOf, printoutOf } from './documents'
import { listFolder } from './folders'
import { createNextAuction, letDirectly, makeOffers } from './letting'
import { createOpenFile, type OpenFile } from './open-file'
import { pageForWindow } from './page'
import { erase, passwordState, setPassword, unlock } from './privacy'
import { createRehearsal, rehearsalBids, rehearsalsToResume, robotsEntryIfOpen } from './rehearsal'
import { createRunningStudies } from './running-studies'
import { createMill, createSample, sampleBidsPath } from './sample'
import { selfCheck } from './self-check'
import { modelOfRound, recordFromWindow, solveAndRecord } from './steps'
import { supportReport } from './support-report'
import { verify, type VerifyOptions } from './verify'
import { createWorkSlot } from './work-slot'

/** What the service needs of its host. */
export interface Host {
  readonly push: (push: Push) => void
  readonly pickPath: Api['pickPath']
  readonly printer: Printer
  /** The password that the program was started with. It opens records without being typed, and is never forgotten. */
  readonly startPassword: string | undefined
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

/** Differs each time that a file is opened, so that the window never mixes the entries of two openings. */
const sessionIdOf = memoized<AuctionFile, string>(() => randomUUID())
const revisionOf = (file: AuctionFile): string => `${sessionIdOf(file)} ${file.revision()}`

/** A paper must not answer in passing whether the auction went on elsewhere. */
function issuingFrom(file: BackedUpFile): AuctionFile {
  return file.mayHaveGoneOn() ? { ...file, viewOnly: message('backup.mayHaveGoneOn') } : file
}

async function verifyFile({ path, keyring }: AuctionFile, options: VerifyOptions): Promise<Result<Verification>> {
  const bytes = readRecordBytes(path)
  if (!bytes.ok) return bytes
  return ok(await verify(bytes.value, keyring, options))
}

export function createService(host: Host): Service {
  const work = createWorkSlot(host.push)
  const studies = createRunningStudies(host.push)
  const openFile = createOpenFile(
    () => Promise.all([studies.stopAll(), work.stop()]),
    () => host.push({ type: 'changed' }),
    host.startPassword,
  )

  let answerClosing: ((isSaved: boolean) => void) | undefined

  /** Waits for the result, and then tells the window to ask for the session again. */
  const announceChange = async <T>(result: T | Promise<T>): Promise<T> => {
    const value = await result
    host.push({ type: 'changed' })
    return value
  }
  const whenIdle: OpenFile['use'] = (act) => (work.current() ? fail(message('solver.busy')) : openFile.use(act))
  /** Looks for a conflict first, since a stick may have come back since the last check. */
  const whenReadyToRecord = async <T>(act: (file: BackedUpFile) => T | Promise<T>): Promise<T | Failure> => {
    await openFile.current()?.checkForConflict()
    return whenIdle(act)
  }
  const openCreated = async (path: Result<string>): Promise<Result<Message[]>> => {
    if (!path.ok) return path
    return announceChange(openFile.open(path.value))
  }
  const openOnceWritten = async (path: string, written: Result<void>): Promise<Result<Message[]>> => {
    if (!written.ok) return written
    return announceChange(openFile.open(path))
  }

  /** `head` is the last entry that the window knew. A request is refused where the record has moved on from there. */
  const solveIfAtHead = async (
    head: string,
    act: (file: AuctionFile, signal: AbortSignal) => Promise<Result<Message[]>>,
  ): Promise<Result<Message[]>> =>
    whenReadyToRecord((file) =>
      head === headOf(file.entries())
        ? announceChange(
            work.run({ kind: 'solving', startedAt: Date.now(), progress: null }, (signal) => act(file, signal)),
          )
        : fail(message('record.stale')),
    )

  const rewriteIfAtHead = (
    head: string,
    act: (file: BackedUpFile) => Promise<Result<CopyReport>>,
  ): Promise<Result<CopyReport>> =>
    announceChange(
      whenReadyToRecord((file) => (head === headOf(file.entries()) ? act(file) : fail(message('record.stale')))),
    )

  const api: Api = {
    session: (head) => {
      const file = openFile.current()
      if (!file) return Promise.resolve(null)
      const { path } = file
      const conflict = file.conflict()
      const knownCount = file.entries().findLastIndex(({ hash }) => hash === head) + 1
      return Promise.resolve({
        path,
        known: knownCount,
        entries: file.entries().slice(knownCount),
        viewOnly: conflict ? describeConflict(conflict) : file.viewOnly,
        isBackup: file.isBackup,
        conflict,
        mayHaveGoneOn: file.mayHaveGoneOn(),
        work: work.current(),
        backup: file.backup(),
        password: passwordState(file),
        revision: revisionOf(file),
      })
    },
    openAuction: (path) => announceChange(openFile.open(path)),
    askToOpen: async (path) => {
      if (openFile.isOpen(path)) return
      if (openFile.current()) return host.push({ type: 'open-asked', path })
      const opened = await api.openAuction(path)
      for (const notice of opened.ok ? opened.value : opened.problems) host.push({ type: 'notice', notice })
    },
    goOnFromBackup: async (path) => {
      const written = whenIdle((file) => restore(file.path, path, file.keyring))
      const opened = await openOnceWritten(path, written)
      // Once the backup on the stick has the `restored` entry, the file on the laptop that was left takes no entry.
      await openFile.current()?.flush()
      return opened
    },
    denyGoneOn: () => Promise.resolve(openFile.current()?.denyGoneOn()),
    openSample: async () => openCreated(await createSample(join(dataFolder(), 'samples'))),
    openMill: async (language) => openCreated(await createMill(join(dataFolder(), 'samples'), languageOf(language))),
    rehearsals: async () => openFile.use(async (file) => ok(await rehearsalsToResume(file))),
    startRehearsal: async (crowd, training) =>
      openCreated(
        await whenIdle((realFile) => createRehearsal(rehearsalsFolder(), realFile, crowd, training ?? undefined)),
      ),
    createAuction: async (path, setup) => {
      const written = createRecord(path, { type: 'created', setup: setupSchema.parse(setup) }, [])
      return openOnceWritten(path, written)
    },
    closeAuction: () => announceChange(openFile.close()),
    record: (head, events) => announceChange(whenReadyToRecord((file) => recordFromWindow(file, head, events))),
    solve: async (seconds) =>
      whenReadyToRecord((file) => {
        const solving = { kind: 'solving', startedAt: Date.now(), progress: null } as const
        void studies.stopStudy('levels')
        return announceChange(
          work.run(solving, async (signal, report) => {
            const onProgress = (progress: Progress): void => report({ ...solving, progress })
            const solved = await solveAndRecord(file, { seconds: seconds ?? Infinity, signal, onProgress })
            if (solved.ok && !signal.aborted) studies.startLevels(file.auction())
            return solved
          }),
        )
      }),
    makeOffers: (head) => solveIfAtHead(head, (file, signal) => makeOffers(file, { signal })),
    letDirectly: (head, terms, startDate) =>
      solveIfAtHead(head, (file, signal) => letDirectly(file, terms, startDate ?? undefined, { signal })),
    startNextAuction: async (path) => {
      const written = whenIdle((file) => createNextAuction(file.auction(), path, file.header().key))
      return openOnceWritten(path, written)
    },
    reachOfDetails: async () => openFile.use(async (file) => ok(await copyReportOf(file))),
    eraseDetails: (head, bidders, reason) => rewriteIfAtHead(head, (file) => erase(file, bidders, reason)),
    setPassword: (head, password, isLost) => rewriteIfAtHead(head, (file) => setPassword(file, password, isLost)),
    unlock: (password) => announceChange(whenIdle((file) => unlock(file, password))),
    anonymousRecord: () => Promise.resolve(openFile.use((file) => ok(anonymousRecord(snapshotOf(file))))),
    verify: async () =>
      whenIdle((file) =>
        announceChange(
          work.run({ kind: 'verifying', round: 1 }, async (signal, report) => {
            const onRound = (round: number): void => report({ kind: 'verifying', round })
            const verification = await verifyFile(file, { signal, onRound })
            return signal.aborted ? STOPPED : verification
          }),
        ),
      ),
    stopWork: () => Promise.resolve(void work.stop()),
    checkReadiness: studies.checkReadiness,
    study: async (name, question) => openFile.use((file) => studies.run(file.auction(), name, question)),
    stopStudy: studies.stopStudy,
    documents: async (order) =>
      openFile.use((file) => announceChange(documentsOf(issuingFrom(file), host.printer, order, () => api.verify()))),
    printout: async (order) =>
      openFile.use((file) => announceChange(printoutOf(issuingFrom(file), host.printer, order, () => api.verify()))),
    leases: async (order) => openFile.use((file) => announceChange(leasesOf(issuingFrom(file), order))),
    addTemplate: async (use, name, wordFile) => {
      const { addTemplate } = await import('./leases')
      return announceChange(
        whenReadyToRecord((file) => addTemplate(file, use ?? undefined, name, decodeLenientBase64(wordFile))),
      )
    },
    exampleLease: async (language) => {
      const { exampleLeaseFor: exampleFor } = await import('./leases')
      return openFile.use(async (file) => ok(base64.encode(await exampleFor(file.auction(), language))))
    },
    bidderPage: (forDesk) => announceChange(openFile.use((file) => pageForWindow(issuingFrom(file), forDesk))),
    auditModel: async (round) => openFile.use((file) => modelOfRound(file.auction(), round)),
    hall: () => {
      const file = openFile.current()
      return Promise.resolve(file ? hallOf(file.auction(), file.entries()) : null)
    },
    sampleBids: async (round) => {
      const auction = openFile.current()?.auction()
      const path = sampleBidsPath(round, auction)
      return auction?.rehearsal ? rehearsalBids(auction) : onDisk(path, () => readFileSync(path, 'utf8'))
    },
    robotsEntry: () => Promise.resolve(openFile.use((file) => robotsEntryIfOpen(file.auction()))),
    pickPath: host.pickPath,
    selfCheck: (folder) => selfCheck(host.printer, folder),
    about: () => Promise.resolve({ version, licences: JSON.parse(readFileSync(LICENCES_FILE, 'utf8')) as Licence[] }),
    testPage: async (code, language) => {
      const { htmlOf } = await import('../print/html')
      return htmlOf(testPage(code, wordsFor(language)))
    },
    logFault: (fault) => Promise.resolve(logFault('window', fault)),
    supportReport: () => Promise.resolve(supportReport(openFile.current())),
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
  return { api, call: dispatcherOf(api), auction: () => openFile.current()?.auction(), mayClose, noteFault }
}
