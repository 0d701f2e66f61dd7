import { api } from '@renderer/state/api'
import { saveFile } from '@renderer/ui/files'
import { words } from '@renderer/ui/language'
import { biddingRound } from '@shared/auction/phase'
import { fileName } from '@shared/basics/file-name'
import { bidderOf } from '@shared/bids/bidder'
import { bidWorkbook } from '@shared/export/bid-workbook'
import type { Sheet } from '@shared/export/sheets'
import { csvOf, workbookOf, zipOf } from '@shared/export/write'
import { valueOrNotify } from '../state/notices'
import { catchUp, getOpenAuction, titleOf } from '../state/session'

/** Saves a file whose name is the auction's title and `what` the file holds, marked where it is of a rehearsal. */
export function saveAs(what: string, extension: string, content: Blob): void {
  const rehearsalPrefix = getOpenAuction().auction.rehearsal ? `${fileName(words().t('screen.rehearsal'))}-` : ''
  saveFile(
    `${rehearsalPrefix}${fileName(titleOf(getOpenAuction()))}-${fileName(what)}.${extension}`.toLowerCase(),
    content,
  )
}

export async function saveSheet(what: string, sheet: Sheet, format: 'xlsx' | 'csv'): Promise<void> {
  saveAs(what, format, format === 'csv' ? csvOf(sheet, words().language) : await workbookOf(sheet))
}

export async function saveBlankForm(): Promise<void> {
  const { t, language } = words()
  saveAs(t('export.form'), 'xlsx', await bidWorkbook(getOpenAuction().auction, language))
}

function formOf(id: string): Promise<Blob> {
  const bidder = bidderOf(getOpenAuction().auction, id)
  return bidWorkbook(getOpenAuction().auction, bidder.language ?? words().language, bidder)
}

export async function saveFormOf(bidder: string): Promise<void> {
  saveAs(bidder, 'xlsx', await formOf(bidder))
}

export async function saveAllForms(): Promise<void> {
  const forms = getOpenAuction().auction.bidders.all.map(({ id }) => [id, () => formOf(id)] as const)
  saveAs(words().t('export.form'), 'zip', await zipOf(forms, '.xlsx'))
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
