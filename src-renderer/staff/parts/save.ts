import { api } from '@renderer/state/api'
import { saveFile } from '@renderer/ui/files'
import { words } from '@renderer/ui/language'
import { biddingRound } from '@shared/auction/phase'
import type { Auction } from '@shared/auction/state'
import { fileName } from '@shared/basics/file-name'
import { bidderOf, type Bidder } from '@shared/bids/bidder'
import { bidWorkbook } from '@shared/export/bid-workbook'
import type { Sheet } from '@shared/export/sheets'
import { csvOf, workbookOf, zipOf } from '@shared/export/write'
import { message } from '@shared/messages'
import { notify, valueOrNotify } from '../state/notices'
import { catchUp, getOpenAuction, titleOf } from '../state/session'

/** The auction's title and `what` the file holds, marked where it is of a rehearsal. */
function nameOfSaved(what: string, extension: string): string {
  const rehearsalPrefix = getOpenAuction().auction.rehearsal ? `${fileName(words().t('screen.rehearsal'))}-` : ''
  return `${rehearsalPrefix}${fileName(titleOf(getOpenAuction()))}-${fileName(what)}.${extension}`.toLowerCase()
}

export function saveAs(what: string, extension: string, content: Blob): void {
  saveFile(nameOfSaved(what, extension), content)
}

/** The file is named at once, since another auction may be open by the time that it is made. */
async function saveWhenMade(what: string, extension: string, making: Promise<Blob>): Promise<void> {
  const name = nameOfSaved(what, extension)
  saveFile(name, await making)
}

export async function saveSheet(what: string, sheet: Sheet, format: 'xlsx' | 'csv'): Promise<void> {
  if (format === 'csv') saveAs(what, format, csvOf(sheet, words().language))
  else await saveWhenMade(what, format, workbookOf(sheet))
}

export function saveBlankForm(): Promise<void> {
  const { t, language } = words()
  return saveWhenMade(t('export.form'), 'xlsx', bidWorkbook(getOpenAuction().auction, language))
}

function formOf(auction: Auction, bidder: Bidder): Promise<Blob> {
  return bidWorkbook(auction, bidder.language ?? words().language, bidder)
}

export function saveFormOf(id: string): Promise<void> {
  const { auction } = getOpenAuction()
  return saveWhenMade(id, 'xlsx', formOf(auction, bidderOf(auction, id)))
}

export function saveAllForms(): Promise<void> {
  const { auction } = getOpenAuction()
  const forms = auction.bidders.all.map((bidder) => [bidder.id, () => formOf(auction, bidder)] as const)
  notify('done', message('export.making'))
  return saveWhenMade(words().t('export.form'), 'zip', zipOf(forms, '.xlsx'))
}

export async function saveAuditModel(round: number): Promise<void> {
  const text = valueOrNotify(await api.auditModel(round))
  if (text) saveAs(words().t('word.round', { round }), 'mps', new Blob([text]))
}

export async function saveBidderPage(forDesk = false): Promise<void> {
  const html = valueOrNotify(await api.bidderPage(forDesk))
  const { t } = words()
  if (!html) return
  await catchUp()
  const { auction } = getOpenAuction()
  const round = biddingRound(auction)
  const number = auction.deskCopies.filter((copy) => copy.round === round).length
  saveAs(
    forDesk ? t('desk.copyName', { round, number }) : t('export.page'),
    'html',
    new Blob([html], { type: 'text/html' }),
  )
}
