import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { describeCrowd } from '@shared/auction/state/crowd'
import { cancellationNotes, outcomeRows, readingNotes } from '@shared/explanation/comparison-table'
import { letterOf, type ComparisonResult } from '@shared/explanation/simulation'
import { savePdf } from '../parts/output'
import { PrintButton } from '../parts/PrintButton'

export function ComparisonTable({ compared }: { compared: ComparisonResult }): ReactNode {
  const { t, say, language } = useWords()
  // The paper has no plan, and a thousand runs of a large building would be a long way to send.
  const results = compared.results.map((runs) => runs.map((run) => ({ ...run, lotRents: [] })))
  const order = { kind: 'comparison', language, compared: { ...compared, results } } as const
  const cancellations = cancellationNotes(compared)
  return (
    <section className="card stack" aria-label={t('compare.outcomes')}>
      <div className="row">
        <h3 className="grow">{t('compare.outcomes')}</h3>
        <Button onPress={() => savePdf(t('document.comparison'), order)}>{t('documents.save')}</Button>
        <PrintButton order={order} text={t('documents.print')} />
      </div>
      <table className="figures outcomes">
        <thead>
          <tr>
            <td />
            {compared.variants.map((_, i) => (
              <th key={i}>{letterOf(i)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {outcomeRows(compared).map(({ name, cells }, row) => (
            <tr key={row}>
              <th scope="row">{say(name)}</th>
              {cells.map((cell, i) => (
                <td key={i}>{cell ? say(cell) : '–'}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {cancellations.length > 0 && (
        <Callout tone="warning">
          {cancellations.map((note, i) => (
            <p key={i}>{say(note)}</p>
          ))}
        </Callout>
      )}
      <small>{[...readingNotes(compared), describeCrowd(compared.crowd)].map(say).join(' ')}</small>
    </section>
  )
}
