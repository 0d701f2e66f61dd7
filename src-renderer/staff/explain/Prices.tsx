import { useMemo, useState, type ReactNode } from 'react'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { HeatKey } from '@renderer/plan/Legend'
import { Choices } from '@renderer/ui/Choices'
import { useWords } from '@renderer/ui/language'
import { priceOfSpace, type PriceRule } from '@shared/allocation/outcome'
import { priceOverlay } from '../parts/overlays'
import { StudyStatus } from '../parts/StudyStatus'
import { useStudy } from '../state/studies'
import type { ExplainedRound } from './explained-round'

export function Prices({ auction: { building }, round, version }: ExplainedRound): ReactNode {
  const words = useWords()
  const { t, money, amount } = words
  const [rule, setRule] = useState<PriceRule>('alps')
  const study = useStudy('prices', { round: round.number, rule }, version, true)
  const prices = study.answer
  const overlay = useMemo(() => prices && priceOverlay(building, prices, words), [building, prices, words])
  return (
    <>
      <div className="bar">
        <p className="grow soft">{t('prices.help')}</p>
        <StudyStatus study={study} />
      </div>
      <BuildingPlan
        building={building}
        overlay={overlay}
        describe={(lot) => prices && money(priceOfSpace(prices, { lots: [lot] }))}
        tools={
          <Choices<PriceRule>
            label={t('prices.rule')}
            value={rule}
            options={[
              ['alps', t('prices.alps')],
              ['rad', t('prices.rad')],
            ]}
            onChange={setRule}
          />
        }
        legend={overlay && <HeatKey text={t('prices.perM2')} low={amount(overlay.least)} high={amount(overlay.most)} />}
      />
    </>
  )
}
