import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { SelfCheck } from '@shared/api'
import { courseOf } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { entryOf, judgeFiles } from '@shared/import/tables/bid-rows'
import { BID_COLUMNS } from '@shared/import/tables/column-sets'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import type { Printer } from '../print/printer'
import { openRecord, type AuctionFile } from '../record/auction-file'
import { withBackup, type BackedUpFile } from '../record/copies/backup'
import { createKeyring } from '../record/keyring'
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
  if (!closed.ok) return closed
  const solved = await solveAndRecord(file, {})
  if (!solved.ok) return solved
  // Only an allocation that is proven, and has passed the exact check, can be published.
  const published = file.append([{ type: 'round-published', round: 1 }])
  if (!published.ok) return published
  const { bids: count, seconds } = assertDefined(courseOf(file.auction())[0])
  return ok(message('check.solved', { bids: count, seconds: Math.ceil(seconds) }))
}

async function printHandout(file: AuctionFile, printer: Printer): Promise<Result<Message>> {
  const handout = await documentsOf(file, printer, { kind: 'handout', language: 'en' })
  if (!handout.ok) return handout
  const { PDFDocument } = await import('@cantoo/pdf-lib')
  const pdf = await PDFDocument.load(assertDefined(handout.value.files[0]).base64)
  return ok(message('check.printed', { count: pdf.getPageCount() }))
}

async function backUpAndReread(file: BackedUpFile, folder: string): Promise<Result<Message>> {
  const scratchFolder = onDisk(folder, () => mkdtempSync(join(folder, 'solids-check-')))
  if (!scratchFolder.ok) return scratchFolder
  try {
    const folderSet = file.append([{ type: 'backup-folder-set', folder: scratchFolder.value }])
    if (!folderSet.ok) return folderSet
    const { problem, file: copyPath } = assertDefined(await file.flush())
    if (problem) return fail(problem)
    const isIdentical = onDisk(folder, () => readFileSync(assertDefined(copyPath)).equals(readFileSync(file.path)))
    if (!isIdentical.ok) return isIdentical
    return isIdentical.value ? ok(message('check.backedUp', { folder })) : fail(message('check.differs', { folder }))
  } finally {
    await file.flush()
    file.close()
    onDisk(folder, () => rmSync(scratchFolder.value, { recursive: true, force: true }))
  }
}

async function openSampleIn(folder: Result<string>): Promise<Result<AuctionFile>> {
  if (!folder.ok) return folder
  const path = await createSample(folder.value)
  if (!path.ok) return path
  return openRecord(path.value, createKeyring())
}

/** Solves, prints and backs up on this laptop, with the code that the day of the auction will use. */
export async function selfCheck(printer: Printer, backupFolder: string | null): Promise<SelfCheck> {
  const folder = onDisk(tmpdir(), () => mkdtempSync(join(tmpdir(), 'solids-check-')))
  const opened = await openSampleIn(folder)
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
