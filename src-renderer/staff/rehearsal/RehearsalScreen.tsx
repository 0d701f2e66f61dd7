import { Play, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { assertDefined } from '@shared/basics/assert'
import { letterOf } from '@shared/explanation/comparison-table'
import { MAX_RUNS, type RuleVariant } from '@shared/explanation/simulation'
import { StudyStatus } from '../parts/StudyStatus'
import { startStudyWithCrowd, useCrowd } from '../state/crowd'
import { useShowsResearch } from '../state/research'
import { useAuction } from '../state/session'
import { useStudy } from '../state/studies'
import { CancelledRuns } from './CancelledRuns'
import { Charts } from './Charts'
import { ComparisonTable } from './ComparisonTable'
import { CrowdForm } from './CrowdForm'
import { MockAuction } from './MockAuction'
import { useRehearsalSettings } from './settings'
import { BiddingRow, VariantRow } from './VariantRow'
import './rehearsal.css'

const MOST_VARIANTS = 6

export default function RehearsalScreen(): ReactNode {
  const { t } = useWords()
  const auction = useAuction()
  const { setup } = auction.building
  const crowd = useCrowd(setup)
  const settings = useRehearsalSettings()
  const showsResearch = useShowsResearch(setup)
  const rulesKey = JSON.stringify([setup.auction, setup.bidderTypes, [...auction.variants.keys()]])
  const variants =
    settings.variants?.rulesKey === rulesKey ? settings.variants.all : [{ rules: setup.auction, turnout: 100 }]
  const setVariants = (all: readonly RuleVariant[]): void =>
    useRehearsalSettings.setState({ variants: { rulesKey, all } })
  const question = { setup, crowd, variants, runs: settings.runs }
  const study = useStudy(
    'comparison',
    question,
    variants.map(({ drawing = '' }) => auction.variants.get(drawing)),
  )
  return (
    <div className="screen">
      <aside className="side rehearsing" aria-label={t('crowd.title')}>
        <fieldset className="padded stack scrolls grow" disabled={study.busy}>
          <h2>{t('crowd.title')}</h2>
          <CrowdForm crowd={crowd} />
        </fieldset>
      </aside>
      <section className="padded stack scrolls grow comparing" aria-label={t('compare.title')}>
        <MockAuction crowd={crowd} />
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
              value={settings.runs}
              onChange={(runs) => useRehearsalSettings.setState({ runs })}
            />
            <Button icon={Play} onPress={() => startStudyWithCrowd(crowd, study)}>
              {t('compare.start')}
            </Button>
          </div>
        </fieldset>
        <StudyStatus study={study} />
        {study.answer?.map((runs, i) => (
          <CancelledRuns key={i} name={letterOf(i)} runs={runs} />
        ))}
        {study.answer && <ComparisonTable compared={{ ...question, results: study.answer }} />}
        {showsResearch && (
          <>
            <h2>{t('compare.researchers')}</h2>
            <fieldset className="card stack" disabled={study.busy}>
              {variants.map((variant, i) => (
                <BiddingRow
                  key={i}
                  name={letterOf(i)}
                  variant={variant}
                  onChange={(next) => setVariants(variants.with(i, next))}
                />
              ))}
            </fieldset>
            {study.answer && <Charts results={study.answer} />}
          </>
        )}
      </section>
    </div>
  )
}
