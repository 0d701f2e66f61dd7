import { join } from 'node:path'
import { openingOf } from '@shared/auction/opening'
import { currentRound } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import type { PdfKind } from '@shared/documents/request'
import { chromiumPrinter } from '../hosts/browser/printer'
import { openRecord } from '../record/auction-file'
import { createSample, sampleBidsPath } from '../service/sample'
import { recordEvents, solveAndRecord } from '../service/steps'
import { commandKeyring } from './files'
import { printTo } from './print'
import { summaryOf } from './round-result'
import { loadBidFiles, takeBids } from './take-bids'
import { answer, EXIT, givenPrinter, language, must, t, tell } from './terminal'

/** Plays the sample's rounds, and leaves its record and its documents in a folder. */
export async function demo(folder: string): Promise<number> {
  const path = must(await createSample(folder))
  const file = must(openRecord(path, commandKeyring()))
  const { setup } = file.auction().building
  const { rounds } = setup.auction
  const documents: [PdfKind, number?][] = [['catalogue']]
  for (let round = 1; round <= rounds; round++) {
    if (round > 1) must(recordEvents(file, [openingOf(file.auction())]))
    const { events } = takeBids(file.auction(), await loadBidFiles([sampleBidsPath(round)], setup), false)
    must(recordEvents(file, [...events, { type: 'round-closed', round }]))
    must(await solveAndRecord(file, {}))
    must(recordEvents(file, [{ type: 'round-published', round }]))
    tell(...summaryOf(file.auction(), assertDefined(currentRound(file.auction()))).slice(0, 1))
    documents.push(['handout', round], ['slips', round])
  }
  file.close()

  const printer = givenPrinter() ?? chromiumPrinter()
  const files = [path]
  try {
    for (const [kind, round] of [...documents, ['contracts'], ['summary'], ['report']] as typeof documents) {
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
