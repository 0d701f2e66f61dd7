import { Play, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { MAX_RUNS, type Variant } from '@shared/api/rehearsal'
import { assertDefined } from '@shared/basics/assert'
import { StudyStatus } from '../parts/StudyStatus'
import { attempt, useAuction } from '../state/session'
import { useStudy } from '../state/studies'
import { Charts } from './Charts'
import { CrowdForm } from './CrowdForm'
import { letterOf, useCrowd, usePlans } from './plans'
import { VariantRow } from './VariantRow'
import './rehearsal.css'

const MOST_VARIANTS = 6

export default function RehearsalScreen(): ReactNode {
  const { t } = useWords()
  const { setup } = useAuction().building
  const crowd = useCrowd(setup)
  const plans = usePlans()
  const of = JSON.stringify(setup.auction)
  const variants = plans.variants?.of === of ? plans.variants.all : [{ rules: setup.auction, turnout: 100 }]
  const setVariants = (all: readonly Variant[]): void => usePlans.setState({ variants: { of, all } })
  const study = useStudy('comparison', { setup, crowd, variants, runs: plans.runs }, null)
  return (
    <div className="screen">
      <aside className="side rehearsing" aria-label={t('crowd.title')}>
        <fieldset className="padded stack scrolls grow" disabled={study.busy}>
          <h2>{t('crowd.title')}</h2>
          <CrowdForm crowd={crowd} />
        </fieldset>
        <div className="padded stack">
          <Button tone="primary" icon={Play} onPress={() => attempt(api.startRehearsal(crowd))}>
            {t('rehearsal.start')}
          </Button>
          <small>{t('rehearsal.help')}</small>
        </div>
      </aside>
      <section className="padded stack scrolls grow comparing" aria-label={t('compare.title')}>
        <h2>{t('compare.title')}</h2>
        <p className="soft">{t('compare.help')}</p>
        <fieldset className="card stack" disabled={study.busy}>
          {variants.map((variant, i) => (
            <VariantRow
              key={i}
              name={letterOf(i)}
              variant={variant}
              onChange={(next) => setVariants(variants.with(i, next))}
              onRemove={variants.length > 1 ? () => setVariants(variants.toSpliced(i, 1)) : undefined}
            />
          ))}
          <div className="row compare-actions">
            <Button
              icon={Plus}
              disabled={variants.length >= MOST_VARIANTS}
              onPress={() => setVariants([...variants, assertDefined(variants.at(-1))])}
            >
              {t('variant.add')}
            </Button>
            <span className="grow" />
            <NumberField
              label={t('compare.runs')}
              whole
              min={1}
              max={MAX_RUNS}
              value={plans.runs}
              onChange={(runs) => usePlans.setState({ runs })}
            />
            <Button icon={Play} onPress={study.start}>
              {t('compare.start')}
            </Button>
          </div>
        </fieldset>
        <StudyStatus study={study} />
        {study.answer && <Charts results={study.answer} />}
      </section>
    </div>
  )
}
