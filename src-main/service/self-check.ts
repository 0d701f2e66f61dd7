import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { SelfCheck } from '@shared/api'
import { courseOf } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { entryOf, judgeFiles } from '@shared/import/tables/bid-rows'
import { BID_COLUMNS } from '@shared/import/tables/columns'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import type { Printer } from '../print/printer'
import { openRecord, type AuctionFile } from '../record/auction-file'
import { withBackup, type BackedUpFile } from '../record/backup'
import { onDisk } from '../system/disk'
import { documentsOf } from './documents'
import { loadRows } from './inputs'
import { createSample, sampleBidsPath } from './sample'
import { solveAndRecord } from './steps'

async function solveSample(file: AuctionFile): Promise<Result<Message>> {
  const bids = await loadRows(sampleBidsPath(1), BID_COLUMNS)
  if (!bids.ok) return bids
  const entered = judgeFiles(file.auction(), [bids.value]).map((judged) => entryOf(judged, 'en'))
  const closed = file.append([...entered, { type: 'round-closed', round: 1 }])
  const solved = closed.ok ? await solveAndRecord(file, {}) : closed
  // Only an allocation that is proven, and has passed the exact check, can be published.
  const published = solved.ok ? file.append([{ type: 'round-published', round: 1 }]) : solved
  if (!published.ok) return published
  const { bids: count, seconds } = assertDefined(courseOf(file.auction())[0])
  return ok(message('check.solved', { bids: count, seconds: Math.ceil(seconds) }))
}

async function printHandout(file: AuctionFile, printer: Printer): Promise<Result<Message>> {
  const made = await documentsOf(file, printer, { kind: 'handout', language: 'en' }, () => true)
  if (!made.ok) return made
  const { PDFDocument } = await import('@cantoo/pdf-lib')
  const pdf = await PDFDocument.load(assertDefined(made.value.files[0]).base64)
  return ok(message('check.printed', { count: pdf.getPageCount() }))
}

async function backUpAndReread(file: BackedUpFile, folder: string): Promise<Result<Message>> {
  const own = onDisk(folder, () => mkdtempSync(join(folder, 'solids-check-')))
  if (!own.ok) return own
  try {
    const set = file.append([{ type: 'backup-folder-set', folder: own.value }])
    if (!set.ok) return set
    const { problem, file: copy } = assertDefined(await file.flush())
    if (problem) return fail(problem)
    const same = onDisk(folder, () => readFileSync(assertDefined(copy)).equals(readFileSync(file.path)))
    if (!same.ok) return same
    return same.value ? ok(message('check.backedUp', { folder })) : fail(message('check.differs', { folder }))
  } finally {
    file.close()
    await file.flush()
    onDisk(folder, () => rmSync(own.value, { recursive: true, force: true }))
  }
}

/** Does what the day will ask of this laptop, by the same code. */
export async function selfCheck(printer: Printer, backupFolder: string | null): Promise<SelfCheck> {
  const folder = onDisk(tmpdir(), () => mkdtempSync(join(tmpdir(), 'solids-check-')))
  const path = folder.ok ? await createSample(folder.value) : folder
  const opened = path.ok ? openRecord(path.value) : path
  try {
    if (!opened.ok) return { solver: opened, pdf: opened, backup: opened }
    const solver = await solveSample(opened.value)
    const pdf = solver.ok ? await printHandout(opened.value, printer) : fail(message('check.needsSolver'))
    return { solver, pdf, backup: await backUpAndReread(withBackup(opened.value), backupFolder ?? tmpdir()) }
  } finally {
    if (opened.ok) opened.value.close()
    if (folder.ok) onDisk(folder.value, () => rmSync(folder.value, { recursive: true, force: true }))
  }
}
