import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Api, Push } from '@shared/api'
import type { Auction } from '@shared/auction/state'
import { setupSchema } from '@shared/building/setup'
import { hallOf } from '@shared/documents/hall'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import type { Printer } from '../print/printer'
import { createRecord, type AuctionFile } from '../record/auction-file'
import { readRecordBytes } from '../record/read'
import { onDisk } from '../system/disk'
import { dataFolder } from '../system/paths'
import { documentsOf, pageForWindow } from './documents'
import { listFolder } from './folders'
import { createNextAuction, letDirectly, makeOffers } from './letting'
import { createOpenFile, type OpenFile } from './open-file'
import { createRehearsal, rehearsalBids } from './rehearsal'
import { createRunningStudies } from './running-studies'
import { createSample, sampleBidsPath } from './sample'
import { modelOfRound, recordFromWindow, solveAndRecord } from './steps'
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
}

export function createService(host: Host): Service {
  const work = createWorkSlot(host.push)
  const studies = createRunningStudies(host.push)
  const file = createOpenFile(() => (studies.stopAll(), work.stop()))

  const changing = async <T>(result: T | Promise<T>): Promise<T> => {
    const value = await result
    host.push({ type: 'changed' })
    return value
  }
  const whenIdle: OpenFile['use'] = (act) => (work.current() ? fail(message('solver.busy')) : file.use(act))
  const openMade = async (path: Result<string>): Promise<Result<Message[]>> =>
    path.ok ? changing(file.open(path.value)) : path

  const solvingFrom = async (
    head: string,
    act: (open: AuctionFile, signal: AbortSignal) => Promise<Result<Message[]>>,
  ): Promise<Result<Message[]>> =>
    whenIdle((open) =>
      head === open.entries().at(-1)?.hash
        ? changing(work.run({ kind: 'solving', startedAt: Date.now(), progress: null }, (signal) => act(open, signal)))
        : fail(message('record.stale')),
    )

  const api: Api = {
    session: (head) => {
      const open = file.current()
      if (!open) return Promise.resolve(null)
      const { path, viewOnly } = open
      const known = open.entries().findLastIndex(({ hash }) => hash === head) + 1
      return Promise.resolve({ path, known, entries: open.entries().slice(known), viewOnly, work: work.current() })
    },
    openAuction: (path) => changing(file.open(path)),
    openSample: async () => openMade(await createSample(join(dataFolder(), 'samples'))),
    startRehearsal: async (crowd) =>
      openMade(
        await whenIdle((real) => createRehearsal(join(dataFolder(), 'rehearsals'), real.path, real.auction(), crowd)),
      ),
    createAuction: async (path, setup) => {
      const made = createRecord(path, { type: 'created', setup: setupSchema.parse(setup) }, [])
      return openMade(made.ok ? ok(path) : made)
    },
    closeAuction: () => changing(file.close()),
    record: (head, events) => changing(whenIdle((open) => recordFromWindow(open, head, events))),
    solve: async (seconds) =>
      whenIdle((open) => {
        const solving = { kind: 'solving', startedAt: Date.now(), progress: null } as const
        return changing(
          work.run(solving, (signal, report) =>
            solveAndRecord(open, {
              seconds: seconds ?? Infinity,
              signal,
              onProgress: (progress) => report({ ...solving, progress }),
            }),
          ),
        )
      }),
    makeOffers: (head) => solvingFrom(head, (open, signal) => makeOffers(open, { signal })),
    letDirectly: (head, terms, startDate) =>
      solvingFrom(head, (open, signal) => letDirectly(open, terms, startDate ?? undefined, { signal })),
    startNextAuction: async (path) => {
      const made = whenIdle((open) => createNextAuction(open.auction(), path))
      return openMade(made.ok ? ok(path) : made)
    },
    verify: async () =>
      whenIdle(({ path }) =>
        changing(
          work.run({ kind: 'verifying', round: 1 }, async (signal, report) => {
            const bytes = readRecordBytes(path)
            const onRound = (round: number): void => report({ kind: 'verifying', round })
            return bytes.ok ? ok(await verify(bytes.value, { signal, onRound })) : bytes
          }),
        ),
      ),
    stopWork: () => Promise.resolve(void work.stop()),
    checkReadiness: studies.checkReadiness,
    study: async (name, question) => file.use((open) => studies.run(open.auction(), name, question)),
    stopStudy: studies.stopStudy,
    documents: async (order) =>
      file.use((open) => changing(documentsOf(open, host.printer, order, () => open === file.current()))),
    bidderPage: (forDesk) => changing(file.use((open) => pageForWindow(open, forDesk))),
    auditModel: async (round) => file.use((open) => modelOfRound(open.auction(), round)),
    hall: () => {
      const auction = file.current()?.auction()
      return Promise.resolve(auction ? hallOf(auction) : null)
    },
    sampleBids: async (round) => {
      const auction = file.current()?.auction()
      return auction?.rehearsal
        ? rehearsalBids(auction)
        : onDisk(sampleBidsPath(round), () => readFileSync(sampleBidsPath(round), 'utf8'))
    },
    pickPath: host.pickPath,
    listFolder: (path) => Promise.resolve(listFolder(path)),
  }

  const methods = new Map(Object.entries(api) as [string, (...args: unknown[]) => Promise<unknown>][])
  const call = async (method: string, args: unknown[]): Promise<unknown> => {
    const run = methods.get(method)
    if (!run) throw new Error(`No method ${method}`)
    return run(...args)
  }
  return { api, call, auction: () => file.current()?.auction() }
}

/** Opens the file that the program was started with, and tells the window what there is to tell. */
export async function openAtLaunch({ api }: Service, path: string, push: Host['push']): Promise<Result<Message[]>> {
  const opened = await api.openAuction(path)
  for (const notice of opened.ok ? opened.value : opened.problems) push({ type: 'notice', notice })
  return opened
}
