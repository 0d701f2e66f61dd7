import { mean, unique } from '../basics/lists'
import { estimateOf } from '../basics/statistics'
import { buildingOf } from '../building/building'
import type { Words } from '../messages'
import type { Comparison, Measures, RuleVariant } from './simulation'

/** A comparison with its answer: for each variant, the measures of its runs. */
export interface ComparisonResult extends Comparison {
  readonly results: readonly (readonly Measures[])[]
}

export function letterOf(variant: number): string {
  return String.fromCharCode(65 + variant)
}

type Row = readonly [name: string, ...cells: string[]]

/**
 * The settings and the outcomes, with a column for each variant. A rule of bidding shows only where the variants differ
 * in it.
 */
export function comparisonTable(
  { setup, variants, results }: ComparisonResult,
  words: Words,
): { settings: Row[]; outcomes: Row[] } {
  const { t, number, percent } = words
  const { labels } = buildingOf(setup)
  const setting = (name: string, cell: (variant: RuleVariant) => string): Row => [name, ...variants.map(cell)]
  const outcome = (name: string, format: (value: number) => string, measure: (run: Measures) => number): Row => [
    name,
    ...results.map((runs) => format(mean(runs.map(measure)) ?? 0)),
  ]
  const euros = (value: number): string => `€\u00a0${number(Math.round(value))}`
  const share = (value: number): string => percent(Math.round(10 * value) / 10)
  const [baselineRuns = []] = results
  const rentDifferences = results.map((runs, i) => {
    const { mean: difference, margin } = estimateOf(
      runs.map(({ rent }, run) => rent - (baselineRuns[run]?.rent ?? 0)),
      95,
    )
    if (i === 0) return '–'
    return Math.abs(difference) > margin
      ? `${difference > 0 ? '+' : '−'} ${euros(Math.abs(difference))} ± ${euros(margin)}`
      : t('compare.noise')
  })
  const bidding = [
    setting(t('rule.design'), ({ rules }) => t(`design.name.${rules.design}`)),
    setting(t('measure.rounds'), ({ rules }) => number(rules.rounds)),
    setting(t('variant.activity'), ({ rules }) => t(`activity.${rules.activityRule}`)),
    setting(t('variant.anchor'), ({ rules }) => number(rules.newSpacesUntilRound)),
    setting(t('variant.increment'), ({ rules }) => number(rules.incrementPerM2)),
  ]
  return {
    settings: [
      setting(t('variant.reserve'), ({ rules }) => number(rules.reservePerM2)),
      ...setup.bidderTypes.map(({ id, minShare = 0 }) =>
        setting(t('limit.share.min', { type: labels.type(id) }), ({ minShares }) =>
          percent(minShares?.[id] ?? minShare),
        ),
      ),
      setting(t('variant.turnout'), ({ turnout }) => number(turnout)),
      ...bidding.filter(([, ...cells]) => unique(cells).length > 1),
    ],
    outcomes: [
      outcome(t('paper.monthlyRent'), euros, ({ rent }) => rent),
      ...(results.length > 1 ? [[t('compare.beside'), ...rentDifferences] as const] : []),
      outcome(t('letting.vacant'), share, ({ vacancy }) => vacancy),
      ...setup.bidderTypes.map(({ id }, i) =>
        outcome(t('compare.letTo', { type: labels.type(id) }), share, ({ shares }) => shares[i] ?? 0),
      ),
      [
        t('compare.noAllocation'),
        ...results.map((runs) =>
          t('study.progress', { done: runs.filter(({ cancelled }) => cancelled).length, total: runs.length }),
        ),
      ],
    ],
  }
}
