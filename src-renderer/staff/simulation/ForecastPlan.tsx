import { useMemo, useState, type ReactNode } from 'react'
import { BuildingPlan } from '@renderer/plan/BuildingPlan'
import { HeatKey } from '@renderer/plan/Legend'
import { Choices } from '@renderer/ui/Choices'
import { Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { buildingOf } from '@shared/building/building'
import { lotForecasts, type LotForecast } from '@shared/explanation/lot-forecast'
import { letterOf, setupOfVariant, type ComparisonResult } from '@shared/explanation/simulation'
import { heatOverlay } from '../parts/overlays'
import { useAuction } from '../state/session'

const FIGURES = ['rent', 'vacancy'] as const

/** What each lot brings in one variant, and how often it stays vacant. */
export function ForecastPlan({ compared: { setup, variants, results } }: { compared: ComparisonResult }): ReactNode {
  const { t, number, percent } = useWords()
  const auction = useAuction()
  const [figure, setFigure] = useState<keyof LotForecast>('rent')
  const [index, setIndex] = useState(0)
  const variant = index > 0 ? variants[index] : undefined
  const building = useMemo(
    () => buildingOf(variant ? setupOfVariant(auction, setup, variant) : setup),
    [auction, setup, variant],
  )
  const format = figure === 'rent' ? number : percent
  const overlay = useMemo(() => {
    const forecasts = [...lotForecasts(building, results[index] ?? [])]
    const values = new Map(forecasts.flatMap(([lot, { [figure]: value }]) => (value === null ? [] : [[lot, value]])))
    if (values.size === 0) return undefined
    return { ...heatOverlay(values, format, Math.min(...values.values()), '–'), hasShafts: false }
  }, [building, results, index, figure, format])
  if (results.flat().every(({ cancelled }) => cancelled)) return null
  const tools = (
    <>
      <Choices
        label={t('plan.shows')}
        value={figure}
        options={FIGURES.map((each) => [each, t(`forecast.${each}`)])}
        onChange={setFigure}
      />
      {variants.length > 1 && (
        <Select
          aria-label={t('forecast.variant')}
          value={index}
          options={variants.map((_, i) => [i, t('variant.name', { name: letterOf(i) })])}
          onChange={setIndex}
        />
      )}
    </>
  )
  const legend = overlay ? (
    <HeatKey text={t(`forecast.${figure}`)} low={format(overlay.least)} high={format(overlay.most)} />
  ) : (
    <span>{t('estimate.tooFew')}</span>
  )
  return (
    <div className="card forecast-plan">
      <BuildingPlan building={building} overlay={overlay} tools={tools} legend={legend} />
    </div>
  )
}
