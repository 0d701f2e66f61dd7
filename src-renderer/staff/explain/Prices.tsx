import { useMemo, useState, type ReactNode } from 'react'
import { priceOfSpace, type PriceRule } from '@shared/allocation/outcome'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { priceDressing } from '../parts/overlays'
import { HeatKey } from '@renderer/plan/Legend'
import { useWords } from '@renderer/state/preferences'
import { useStudy } from '../state/studies'
import { Choices } from '@renderer/ui/Choices'
import { StudyStatus } from '../parts/StudyStatus'
import type { Subject } from './subject'

export function Prices({ auction: { building }, round, version }: Subject): ReactNode {
  const words = useWords()
  const { t, money, amount } = words
  const [rule, setRule] = useState<PriceRule>('alps')
  const study = useStudy('prices', { round: round.number, rule }, version, true)
  const prices = study.answer
  const dressing = useMemo(() => prices && priceDressing(building, prices, words), [building, prices, words])
  return (
    <>
      <div className="bar">
        <p className="grow soft">{t('prices.help')}</p>
        <StudyStatus study={study} />
      </div>
      <BuildingPlan
        building={building}
        dressing={dressing}
        describe={(lot) => prices && money(priceOfSpace(prices, { lots: [lot] }))}
        tools={
          <Choices<PriceRule>
            label={t('prices.rule')}
            value={rule}
            options={[
              ['alps', 'ALPS'],
              ['rad', 'RAD'],
            ]}
            onChange={setRule}
          />
        }
        legend={
          dressing && <HeatKey text={t('prices.perM2')} low={amount(dressing.least)} high={amount(dressing.most)} />
        }
      />
    </>
  )
}
