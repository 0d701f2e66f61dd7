import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { nextSetup } from '@shared/auction/letting/letting'
import { rentRoll } from '@shared/export/sheets'
import { readDraftSetup } from '@shared/import/setup-file'
import { textOf } from '@shared/import/table'
import { BID_COLUMNS } from '@shared/import/tables/columns'
import { readTables } from '@shared/import/tables/table-file'
import { LANGUAGES, message, type Language } from '@shared/messages'
import { readRecord } from '../record/read'
import { whenFinished } from '../service/letting'
import { readInput } from '../system/disk'
import type { EXPORTS } from './arguments'
import { writeOutput } from './files'
import { answer, EXIT, language, must, Refused, t } from './terminal'

export async function exportFile(
  path: string,
  what: (typeof EXPORTS)[number],
  { out, lang = language }: { out: string; lang?: Language },
): Promise<number> {
  const { auction } = must(readRecord(path))
  must(whenFinished(auction))
  if (what === 'next-setup') {
    const text = `${JSON.stringify(nextSetup(auction), null, 1)}\n`
    writeOutput(out, text, (old) => old.includes('"occupied"') && readDraftSetup(old).ok)
  } else {
    const format = extname(out).toLowerCase()
    if (format !== '.csv' && format !== '.xlsx') throw new Refused([message('cli.csvOrXlsx')])
    const { csvOf, workbookOf } = await import('@shared/export/write')
    const sheet = rentRoll(auction, lang)
    const blob = format === '.csv' ? csvOf(sheet, lang) : await workbookOf(sheet)
    const old = existsSync(out) && (await readTables(out, must(readInput(out)), BID_COLUMNS))
    const header = old && old.ok ? old.value.tables[0]?.rows[0]?.map(textOf).join() : undefined
    writeOutput(out, new Uint8Array(await blob.arrayBuffer()), () =>
      LANGUAGES.some((each) => header === rentRoll(auction, each).header.join()),
    )
  }
  await answer({ file: out }, () => [t('cli.written', { file: out })])
  return EXIT.done
}
