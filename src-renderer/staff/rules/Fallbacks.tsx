import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { amountFor } from '@shared/building/building'
import { labelsOf } from '@shared/building/labels'
import type { Setup } from '@shared/building/setup'
import { withAmount } from '@shared/drawing/references'
import { setValue } from '../setup/draft'
import { AddButton } from '../setup/fields'
import { Cells, Columns, Fold } from './parts'

/** The lower shares that are tried where round 1 cannot meet the least shares. */
export function Fallbacks({ setup }: { setup: Setup }): ReactNode {
  const { t, say, list, percent } = useWords()
  const { firstRoundFallbacks: fallbacks } = setup.auction
  const nameOf = (type: string): string => say(labelsOf(setup).type(type))
  const withFallbacks = (firstRoundFallbacks: typeof fallbacks): Setup => ({
    ...setup,
    auction: { ...setup.auction, firstRoundFallbacks },
  })
  const inWords = fallbacks
    .map((shares) => list(Object.entries(shares).map(([type, share]) => `${nameOf(type)} ${percent(share)}`)))
    .filter(Boolean)
  const says =
    inWords.length > 0 ? t('says.fallbacks', { shares: inWords.join(t('says.then')) }) : t('says.noFallbacks')
  const rows = fallbacks.map((shares, i) => {
    const row = t('rules.fallback', { number: i + 1 })
    const fields = setup.bidderTypes.map(({ id, minShare = 0 }) => (
      <NumberField
        key={id}
        isInline
        label={t('rules.cell', { label: nameOf(id), row })}
        help={t('rules.quotaIs', { share: minShare })}
        unit="%"
        max={minShare}
        blank={t('rules.unchanged')}
        value={amountFor(shares, id)}
        onChange={(share?: number) => setValue(withFallbacks(fallbacks.with(i, withAmount(shares, id, share))))}
      />
    ))
    const remove = (): boolean => setValue(withFallbacks(fallbacks.toSpliced(i, 1)))
    return (
      <tr key={i}>
        <th scope="row">
          <span className="row">
            {row}
            <Button tone="quiet" icon={Trash2} label={t('rules.remove', { name: row })} onPress={remove} />
          </span>
        </th>
        <Cells fields={fields} />
      </tr>
    )
  })
  return (
    <Fold name="fallbacks" says={says}>
      <p className="soft">{t('rules.fallbacksHelp')}</p>
      {rows.length > 0 && (
        <table className="rule-table">
          <Columns columns={[[t('rule.minShare')], ...setup.bidderTypes.map(({ id }) => [nameOf(id), '%'] as const)]} />
          <tbody>{rows}</tbody>
        </table>
      )}
      <AddButton text={t('rules.addFallback')} next={() => withFallbacks([...fallbacks, {}])} />
    </Fold>
  )
}
