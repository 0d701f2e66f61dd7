import type { ReactNode } from 'react'
import { describeCrowd } from '../auction/state/crowd'
import { comparisonTable, letterOf } from '../explanation/comparison-table'
import { message } from '../messages'
import { fail, type Result } from '../messages/result'
import { single, type ComposedDocument, type PagesInput } from './pages'
import { Letterhead, Lines, Table } from './parts'

/** Variants side by side, as the Rehearsal screen shows them. */
export function comparisonPages({ source, request: { compared } }: PagesInput): Result<ComposedDocument> {
  if (!compared) return fail(message('compare.nothingYet'))
  const { words } = source
  const { t, say } = words
  const { settings, outcomes } = comparisonTable(compared, words)
  const table = (title: string, rows: typeof settings): ReactNode => (
    <Table
      className="compared"
      rows={rows}
      columns={[
        { title, cell: ([name]) => name },
        ...compared.variants.map((_, i) => ({ title: letterOf(i), cell: (row: (typeof rows)[number]) => row[i + 1] })),
      ]}
    />
  )
  const body = (
    <article className="one-page">
      <Letterhead source={source} title={t('document.comparison')} date={source.entries.at(-1)} />
      <p className="box">{`${say(describeCrowd(compared.crowd))} ${t('compare.reading', { runs: compared.results[0]?.length ?? 0 })}`}</p>
      {table(t('compare.settings'), settings)}
      {compared.variants.some(({ drawing }) => drawing) && (
        <Lines
          lines={compared.variants.map(
            ({ drawing }, i) => `${t('variant.drawing')} ${letterOf(i)}: ${drawing ?? t('variant.present')}`,
          )}
        />
      )}
      {table(t('compare.outcomes'), outcomes)}
    </article>
  )
  return single({
    title: t('document.comparison'),
    words,
    body,
    footer: say(describeCrowd(compared.crowd)),
    numbered: false,
  })
}
