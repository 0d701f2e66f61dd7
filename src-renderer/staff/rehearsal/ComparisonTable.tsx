import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { describeCrowd } from '@shared/auction/state/crowd'
import { comparisonTable, letterOf, type ComparisonResult } from '@shared/explanation/comparison-table'
import { savePdf } from '../parts/output'
import { PrintButton } from '../parts/PrintButton'

export function ComparisonTable({ compared }: { compared: ComparisonResult }): ReactNode {
  const words = useWords()
  const { t, say, language } = words
  const order = { kind: 'comparison', language, compared } as const
  return (
    <div className="card stack">
      <div className="row">
        <small className="grow">{`${say(describeCrowd(compared.crowd))} ${t('compare.reading', { runs: compared.results[0]?.length ?? 0 })}`}</small>
        <Button onPress={() => savePdf(t('document.comparison'), order)}>{t('documents.save')}</Button>
        <PrintButton order={order} text={t('documents.print')} />
      </div>
      <table className="figures">
        <thead>
          <tr>
            {[t('compare.outcomes'), ...compared.variants.map((_, i) => letterOf(i))].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {comparisonTable(compared, words).outcomes.map(([name, ...cells]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {cells.map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
