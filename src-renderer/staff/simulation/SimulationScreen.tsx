import { Play, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { MAX_VARIANTS, type Variant } from '@shared/auction/state/variants'
import { describePresent } from '@shared/explanation/comparison-table'
import { letterOf } from '@shared/explanation/simulation'
import { StudyStatus } from '../parts/StudyStatus'
import { useCrowd } from '../state/crowd'
import { useAuction } from '../state/session'
import { Charts } from './Charts'
import { ComparisonTable } from './ComparisonTable'
import { CrowdForm } from './CrowdForm'
import { ForecastPlan } from './ForecastPlan'
import { LimitCosts } from './LimitCosts'
import { comparedVariants, useSimulation } from './simulation-state'
import { VariantRow } from './VariantRow'
import './simulation.css'

export default function SimulationScreen(): ReactNode {
  const { t, say } = useWords()
  const { setup } = useAuction().building
  const crowd = useCrowd(setup)
  const variants = comparedVariants.useValue()
  const { study, compared, start, goOnWith, refine } = useSimulation()
  const isFull = variants.length >= MAX_VARIANTS
  const compareWithout = (lifted: Variant['lifted']): void => {
    const nextVariants = [...variants, { lifted, types: setup.bidderTypes.map(({ id }) => ({ id })) }]
    void comparedVariants.set(nextVariants)
    goOnWith(nextVariants)
  }
  return (
    <div className="screen">
      <aside className="side assuming" aria-label={t('crowd.title')}>
        <fieldset className="padded stack scrolls grow" disabled={study.busy}>
          <h2>{t('crowd.title')}</h2>
          <CrowdForm crowd={crowd} />
        </fieldset>
      </aside>
      <section className="padded stack scrolls grow comparing" aria-label={t('compare.title')}>
        <div>
          <h2>{t('compare.title')}</h2>
          <p className="soft">{t('compare.help')}</p>
        </div>
        <fieldset className="card stack" disabled={study.busy}>
          <div className="variant">
            <strong>{letterOf(0)}</strong>
            <p>{say(describePresent(setup))}</p>
          </div>
          {variants.map((variant, i) => (
            <VariantRow
              key={i}
              name={letterOf(i + 1)}
              variant={variant}
              onChange={(next) => void comparedVariants.set(variants.with(i, next))}
              onRemove={() => void comparedVariants.set(variants.toSpliced(i, 1))}
            />
          ))}
          <div className="row">
            {isFull ? (
              <small>{t('variant.full', { count: MAX_VARIANTS })}</small>
            ) : (
              <Button icon={Plus} onPress={() => comparedVariants.set([...variants, {}])}>
                {t('variant.add')}
              </Button>
            )}
            <span className="grow" />
            {compared ? (
              refine && <Button onPress={refine}>{t('compare.refine')}</Button>
            ) : (
              <Button tone="primary" icon={Play} onPress={start}>
                {t('compare.start')}
              </Button>
            )}
          </div>
        </fieldset>
        <StudyStatus study={study} />
        {compared && (
          <>
            <ComparisonTable compared={compared} />
            <LimitCosts compared={compared} onLift={isFull ? undefined : compareWithout} />
            <ForecastPlan compared={compared} />
            {compared.measuresEfficiency && <Charts results={compared.results} />}
          </>
        )}
      </section>
    </div>
  )
}
