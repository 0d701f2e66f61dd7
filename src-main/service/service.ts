import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Api, Push, Work } from '@shared/api'
import { eventSchema } from '@shared/auction/state/events'
import type { Auction } from '@shared/auction/state'
import { setupSchema } from '@shared/building/setup'
import { hallOf } from '@shared/documents/hall'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { z } from '@shared/basics/schema'
import { dataFolder } from '../system/paths'
import type { Printer } from '../print/printer'
import { createRecord, openRecord, type AuctionFile } from '../record/auction-file'
import { onDisk } from '../system/disk'
import { readRecordBytes } from '../record/read'
import { verify } from './verify'
import { checkSetup } from '../jobs/run-job'
import { listFolder } from './folders'
import { createSample, sampleBidsPath } from './sample'
import { modelOfRound, record, solveAndRecord } from './steps'
import type { Headway, StudyName } from '@shared/api/studies'
import { findingsFor } from './findings'
import { studies } from './studies'
import { createRehearsal, rehearsalBids } from './rehearsal'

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

const staffEvents = z.array(eventSchema.refine(({ type }) => type !== 'round-solved'))
const PROGRESS_MILLISECONDS = 150

export function createService(host: Host): Service {
  let file: AuctionFile | undefined
  let work: Work | null = null
  let stopper = new AbortController()
  let checker = new AbortController()
  let working: Promise<unknown> = Promise.resolve()
  const studying = new Map<StudyName, AbortController>()
  let throttle: NodeJS.Timeout | undefined

  const report = (latest: Work | null): void => {
    work = latest
    throttle ??= setTimeout(() => {
      throttle = undefined
      host.push({ type: 'work', work })
    }, PROGRESS_MILLISECONDS)
  }
  const changing = <T>(result: T): T => {
    host.push({ type: 'changed' })
    return result
  }
  const whenIdle = <T>(act: (open: AuctionFile) => T): T | Result<never> =>
    work ? fail(message('solver.busy')) : file ? act(file) : fail(message('record.noneOpen'))
  const busyWith = async <T>(first: Work, act: (signal: AbortSignal) => Promise<T>): Promise<T> => {
    stopper = new AbortController()
    report(first)
    const done = act(stopper.signal).finally(() => report(null))
    working = done.catch(() => {})
    return changing(await done)
  }
  const close = async (): Promise<void> => {
    stopper.abort()
    for (const study of studying.values()) study.abort()
    await working
    file?.close()
    file = undefined
  }
  const open = async (path: string): Promise<Result<Message[]>> => {
    await close()
    const opened = openRecord(path)
    if (opened.ok) file = opened.value
    return changing(opened.ok ? ok([...opened.value.notices]) : opened)
  }

  const api: Api = {
    session: (head) => {
      if (!file) return Promise.resolve(null)
      const known = file.entries().findLastIndex(({ hash }) => hash === head) + 1
      return Promise.resolve({
        path: file.path,
        known,
        entries: file.entries().slice(known),
        viewOnly: file.viewOnly,
        work,
      })
    },
    openAuction: open,
    openSample: async () => {
      const path = await createSample(join(dataFolder(), 'samples'))
      return path.ok ? open(path.value) : path
    },
    startRehearsal: async (crowd) => {
      const path = await whenIdle((real) =>
        createRehearsal(join(dataFolder(), 'rehearsals'), real.path, real.auction(), crowd),
      )
      return path.ok ? open(path.value) : path
    },
    createAuction: async (path, setup) => {
      const made = createRecord(path, { type: 'created', setup: setupSchema.parse(setup) }, [])
      return made.ok ? open(path) : made
    },
    closeAuction: async () => changing(await close()),
    record: (head, events) =>
      Promise.resolve(
        whenIdle((open) => {
          if (head !== open.entries().at(-1)?.hash) return fail(message('record.stale'))
          const written = staffEvents.safeEncode(events)
          if (!written.success) return fail(message('record.badEvent', { cause: z.prettifyError(written.error) }))
          // Read back, so that the state here is the one that the file will give.
          return changing(record(open, staffEvents.decode(written.data)))
        }),
      ),
    solve: async (seconds) =>
      whenIdle((open) => {
        const solving = { kind: 'solving', startedAt: Date.now(), progress: null } as const
        return busyWith(solving, (signal) =>
          solveAndRecord(open, {
            seconds: seconds ?? Infinity,
            signal,
            onProgress: (progress) => report({ ...solving, progress }),
          }),
        )
      }),
    verify: async () =>
      whenIdle(({ path }) =>
        busyWith({ kind: 'verifying', round: 1 }, async (signal) => {
          const bytes = readRecordBytes(path)
          const onRound = (round: number): void => report({ kind: 'verifying', round })
          return bytes.ok ? ok(await verify(bytes.value, { signal, onRound })) : bytes
        }),
      ),
    checkReadiness: async (setup) => {
      checker.abort()
      const { signal } = (checker = new AbortController())
      const readiness = await checkSetup(setup, signal)
      return signal.aborted ? null : readiness
    },
    documents: async (order) => {
      const open = file
      if (!open) return fail(message('record.noneOpen'))
      const { pdfsOf } = await import('../print/pdfs')
      const [auction, entries] = [open.auction(), open.entries()]
      const printed = await pdfsOf(host.printer, auction, entries, order, await findingsFor(auction, order, false))
      if (!printed.ok) return printed
      const { files, warnings, issued } = printed.value
      const noted = issued && !open.viewOnly && open === file ? changing(record(open, [issued])) : ok([])
      return noted.ok
        ? ok({
            warnings,
            files: files.map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString('base64') })),
          })
        : noted
    },
    study: async (name, question) => {
      if (!file) return fail(message('record.noneOpen'))
      studying.get(name)?.abort()
      const own = new AbortController()
      studying.set(name, own)
      const onHeadway = (headway: Headway): void =>
        void (own.signal.aborted || host.push({ type: 'headway', name, headway }))
      return studies[name](file.auction(), question, { signal: own.signal, onHeadway })
    },
    stopStudy: (name) => Promise.resolve(studying.get(name)?.abort()),
    auditModel: async (round) => (file ? modelOfRound(file.auction(), round) : fail(message('record.noneOpen'))),
    hall: () => Promise.resolve(file ? hallOf(file.auction()) : null),
    stopWork: () => Promise.resolve(stopper.abort()),
    sampleBids: (round) =>
      file?.auction().rehearsal
        ? rehearsalBids(file.auction())
        : Promise.resolve(onDisk(sampleBidsPath(round), () => readFileSync(sampleBidsPath(round), 'utf8'))),
    pickPath: host.pickPath,
    listFolder: (path) => Promise.resolve(listFolder(path)),
  }

  const methods = new Map(Object.entries(api) as [string, (...args: unknown[]) => Promise<unknown>][])
  const call = async (method: string, args: unknown[]): Promise<unknown> => {
    const run = methods.get(method)
    if (!run) throw new Error(`No method ${method}`)
    return run(...args)
  }
  return { api, call, auction: () => file?.auction() }
}

/** Opens the file that the program was started with, and tells the window what there is to tell. */
export async function openAtLaunch({ api }: Service, path: string, push: Host['push']): Promise<Result<Message[]>> {
  const opened = await api.openAuction(path)
  for (const notice of opened.ok ? opened.value : opened.problems) push({ type: 'notice', notice })
  return opened
}
