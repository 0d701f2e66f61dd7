import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { nextSetup } from '@shared/auction/letting/letting'
import { setupText } from '@shared/building/setup'
import { outcomesSheet } from '@shared/export/outcomes'
import { rentRoll } from '@shared/export/sheets'
import { readDraftSetup } from '@shared/import/setup-file'
import { textOf } from '@shared/import/table'
import { BID_COLUMNS } from '@shared/import/tables/column-sets'
import { readTables } from '@shared/import/tables/table-file'
import { LANGUAGES, message, type Language } from '@shared/messages'
import { whyWithheld } from '@shared/auction/personal-details'
import { isAnonymous } from '../record/lines'
import { anonymousRecord } from '../record/rewriting'
import { checkFinished } from '../service/letting'
import { readInput } from '../system/disk'
import type { EXPORTS } from './arguments'
import { readToShow, writeOutput } from './files'
import { answer, EXIT, language, must, Refused, t } from './terminal'

export async function exportFile(
  path: string,
  exportKind: (typeof EXPORTS)[number],
  { out, lang = language }: { out: string; lang?: Language },
): Promise<number> {
  const record = await readToShow(path)
  const { auction, entries } = record
  if (exportKind !== 'anonymous-record') must(checkFinished(auction))
  if (exportKind === 'anonymous-record') {
    writeOutput(out, anonymousRecord(record), isAnonymous)
  } else if (exportKind === 'next-setup') {
    const text = setupText(nextSetup(auction))
    writeOutput(out, text, (old) => old.includes('"occupied"') && readDraftSetup(old).ok)
  } else {
    const withheld = whyWithheld(entries)
    if (withheld) throw new Refused([withheld])
    const format = extname(out).toLowerCase()
    if (format !== '.csv' && format !== '.xlsx') throw new Refused([message('cli.csvOrXlsx')])
    const { csvOf, workbookOf } = await import('@shared/export/write')
    const sheetOf = exportKind === 'outcomes' ? outcomesSheet : rentRoll
    const sheet = sheetOf(auction, lang)
    const blob = format === '.csv' ? csvOf(sheet, lang) : await workbookOf(sheet)
    const oldFile = existsSync(out) ? await readTables(out, must(readInput(out)), BID_COLUMNS) : undefined
    const oldHeader = oldFile?.ok ? oldFile.value.tables[0]?.rows[0]?.map(textOf).join() : undefined
    writeOutput(out, new Uint8Array(await blob.arrayBuffer()), () => {
      const headers = LANGUAGES.map((each) => sheetOf(auction, each).header)
      // An earlier release's rent roll lacks the last column.
      const earlierHeaders = exportKind === 'rent-roll' ? headers.map((header) => header.slice(0, -1)) : []
      return [...headers, ...earlierHeaders].some((header) => oldHeader === header.join())
    })
  }
  await answer({ file: out }, () => [t('cli.written', { file: out })])
  return EXIT.done
}
