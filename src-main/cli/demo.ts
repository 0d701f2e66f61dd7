import { join } from 'node:path'
import { openingOf } from '@shared/auction/opening'
import { currentRound } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import type { PdfKind } from '@shared/documents/request'
import { chromiumPrinter } from '../hosts/browser/printer'
import { openRecord, type AuctionFile } from '../record/auction-file'
import { issue } from '../service/issue'
import { fillLeases, leaseRecipients, leaseSource } from '../service/leases'
import { pageForWindow } from '../service/page'
import { createMill, createSample, sampleBidsPath } from '../service/sample'
import { recordEvents, solveAndRecord } from '../service/steps'
import { writeOver } from '../system/whole-files'
import { commandKeyring } from './files'
import { printTo } from './print'
import { summaryOf } from './round-result'
import { loadBidFiles, takeBids } from './take-bids'
import { answer, EXIT, givenPrinter, language, must, t, tell } from './terminal'

/** The bidder's page, and the Word lease of the first winner. */
async function writePageAndLease(file: AuctionFile, folder: string): Promise<string[]> {
  const pagePath = join(folder, 'page.html')
  must(writeOver(pagePath, must(pageForWindow(file, false))))
  const bidder = assertDefined(leaseRecipients(file.auction())[0]).id
  const { files } = must(await fillLeases(must(issue(file, leaseSource({ language, bidder })))))
  const leasePath = join(folder, `lease-${bidder}.docx`)
  must(writeOver(leasePath, assertDefined(files[0]).bytes))
  return [pagePath, leasePath]
}

/** Plays the sample's rounds, and leaves its record and its documents in a folder. */
export async function demo(folder: string, { mill }: { mill?: boolean }): Promise<number> {
  const path = must(await (mill ? createMill(folder, language) : createSample(folder)))
  const file = must(openRecord(path, commandKeyring()))
  const { setup } = file.auction().building
  const { rounds } = setup.auction
  const documents: [PdfKind, number?][] = [['catalogue']]
  for (let round = 1; round <= rounds; round++) {
    if (round > 1) must(recordEvents(file, [openingOf(file.auction())]))
    const { events } = takeBids(
      file.auction(),
      await loadBidFiles([sampleBidsPath(round, file.auction())], setup),
      false,
    )
    must(recordEvents(file, [...events, { type: 'round-closed', round }]))
    must(await solveAndRecord(file, {}))
    must(recordEvents(file, [{ type: 'round-published', round }]))
    tell(...summaryOf(file.auction(), assertDefined(currentRound(file.auction()))).slice(0, 1))
    documents.push(['handout', round], ['slips', round])
  }
  const files = [path, ...(mill ? await writePageAndLease(file, folder) : [])]
  file.close()
  documents.push(['contracts'], ['summary'], ['report'])
  if (mill) documents.push(['minutes'])

  const printer = givenPrinter() ?? chromiumPrinter()
  try {
    for (const [kind, round] of documents) {
      const out = join(folder, `${round ? `round-${round}-` : ''}${kind}.pdf`)
      await printTo(out, printer, path, { kind, round, language })
      files.push(out)
    }
  } finally {
    await printer.close()
  }
  await answer({ files }, () => files.map((written) => t('cli.written', { file: written })))
  return EXIT.done
}
