import { api } from '@renderer/state/api'
import { saveFile } from '@renderer/ui/files'
import { words } from '@renderer/ui/language'
import { fileName } from '@shared/export/file-name'
import { bidForm, type Sheet } from '@shared/export/sheets'
import { csvOf, workbookOf, zipOf } from '@shared/export/write'
import { valueOrNotify } from '../state/notices'
import { opened, titleOf } from '../state/session'

const [BLANK_ROWS, ROWS_FOR_NEW_BIDS] = [1000, 40]

/** Saves under the building's name and what the file is. */
export function saveAs(what: string, extension: string, content: Blob): void {
  saveFile(
    `${opened().auction.rehearsal ? `${fileName(words().t('screen.rehearsal'))}-` : ''}${fileName(titleOf(opened()))}-${fileName(what)}.${extension}`.toLowerCase(),
    content,
  )
}

export async function saveSheet(what: string, sheet: Sheet, format: 'xlsx' | 'csv'): Promise<void> {
  saveAs(what, format, format === 'csv' ? csvOf(sheet, words().language) : await workbookOf(sheet))
}

export async function saveBlankForm(): Promise<void> {
  const { t, language } = words()
  saveAs(t('export.form'), 'xlsx', await workbookOf(bidForm(opened().auction, language), BLANK_ROWS))
}

function formOf(bidder: string): Promise<Blob> {
  const { auction } = opened()
  return workbookOf(
    bidForm(auction, auction.bidders.find(bidder)?.language ?? words().language, bidder),
    ROWS_FOR_NEW_BIDS,
  )
}

export async function saveFormOf(bidder: string): Promise<void> {
  saveAs(bidder, 'xlsx', await formOf(bidder))
}

export async function saveAllForms(): Promise<void> {
  const forms = opened().auction.bidders.all.map(({ id }) => [id, () => formOf(id)] as const)
  saveAs(words().t('export.form'), 'zip', await zipOf(forms, '.xlsx'))
}

export async function saveAuditModel(round: number): Promise<void> {
  const text = valueOrNotify(await api.auditModel(round))
  if (text) saveAs(words().t('word.round', { round }), 'mps', new Blob([text]))
}
