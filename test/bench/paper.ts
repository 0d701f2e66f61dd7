// The handout and all slips of the sample's first round, beside starting the browser and printing one empty page.
import { chromiumPrinter } from '@main/hosts/browser/printer'
import { solids } from '../support/cli'
import { sample, scratch } from '../support/files'
import { timed } from './measure'

const { path } = scratch()
await solids('new', path('a.solids'), '--setup', sample('setup.json'), '--bidders', sample('bidders.csv'))
await solids('round', path('a.solids'), sample('round-1.csv'))
const printer = chromiumPrinter()
const empty = await timed(() => printer.pdfOf('<p>').finally(printer.close))
const { seconds } = await timed(async () => {
  for (const kind of ['handout', 'slips']) {
    const { status, stderr } = await solids('print', path('a.solids'), kind, '--out', path(`${kind}.pdf`))
    if (status !== 0) throw new Error(stderr)
  }
})
console.log(
  `Handout and 114 slips, as two commands: ${seconds.toFixed(1)} s, ${(seconds / empty.seconds).toFixed(1)}× an empty page`,
)
