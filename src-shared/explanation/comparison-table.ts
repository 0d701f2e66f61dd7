// A comparison in words, for the screen and for paper.
import { describeLimit, describeObstacle } from '../allocation/describe'
import type { Obstacle } from '../allocation/outcome'
import { doubtsAboutCrowd } from '../auction/state/crowd'
import type { Variant } from '../auction/state/variants'
import { assertDefined } from '../basics/assert'
import { eurosToCents } from '../basics/cents'
import { groupBy, unique } from '../basics/lists'
import { estimateOf, valuesIn, type Estimate } from '../basics/statistics'
import { buildingOf, type Building } from '../building/building'
import type { AuctionRules, Setup } from '../building/setup'
import { message, type Message } from '../messages'
import { describeChance, describeEuros, describeGain, describePercent, rentGain } from './estimates'
import {
  countCancelled,
  letterOf,
  liftedIn,
  quotasOf,
  rulesOfVariant,
  seriesOf,
  type ComparisonResult,
  type Measures,
} from './simulation'

export interface OutcomeRow {
  readonly name: Message
  /** One for each variant. */
  readonly cells: readonly (Message | null)[]
}

function describeRules(rules: Partial<AuctionRules>): Message[] {
  const { reservePerM2, design, rounds, activityRule, newSpacesUntilRound, incrementPerM2 } = rules
  return [
    reservePerM2 !== undefined && message('variant.says.reserve', { rate: eurosToCents(reservePerM2) }),
    design && message(`design.name.${design}`),
    rounds !== undefined && message('variant.says.rounds', { rounds }),
    activityRule && message(`variant.says.${activityRule}`),
    newSpacesUntilRound !== undefined && message('variant.says.anchor', { round: newSpacesUntilRound }),
    incrementPerM2 !== undefined && message('variant.says.increment', { rate: eurosToCents(incrementPerM2) }),
  ].flatMap((text) => text || [])
}

function describeQuotas(building: Building, quotas: readonly (number | undefined)[]): Message[] {
  return building.types.all.flatMap(({ id }, i) =>
    quotas[i] === undefined ? [] : message('variant.says.quota', { type: building.labels.type(id), share: quotas[i] }),
  )
}

/** The auction as it is, by the rules that variants change most. */
export function describePresent(setup: Setup): Message {
  const quotas = setup.bidderTypes.map(({ minShare }) => minShare || undefined)
  const { reservePerM2 } = setup.auction
  return message('variant.says.present', {
    rules: [...describeRules({ reservePerM2 }), ...describeQuotas(buildingOf(setup), quotas)],
  })
}

/** What a variant changes. */
export function describeVariant(setup: Setup, variant: Variant): Message {
  const building = buildingOf(setup)
  const { drawing, turnout, rules = {} } = variant
  const lifted = liftedIn(setup, variant)
  const changes = [
    drawing === undefined ? [] : message('variant.says.drawing', { drawing }),
    lifted ? message('variant.says.lifted', { limit: describeLimit(building, lifted) }) : [],
    describeRules(rules),
    describeQuotas(building, quotasOf(setup, variant)),
    turnout === undefined ? [] : message('variant.says.turnout', { turnout }),
  ].flat()
  return changes.length > 0 ? message('variant.says.changes', { changes }) : message('variant.says.nothing')
}

/** The type toward whose quota vacant space counts, if some variant gives it a quota. */
function typeFilledByVacancy({ setup, variants }: ComparisonResult): string | undefined {
  const hasQuota = (i: number): boolean => variants.some((variant) => quotasOf(setup, variant)[i])
  return setup.bidderTypes.find(({ vacantCounts, minShare }, i) => vacantCounts && (minShare || hasQuota(i)))?.id
}

export function outcomeRows(compared: ComparisonResult): OutcomeRow[] {
  const { setup, results } = compared
  const { labels } = buildingOf(setup)
  const [baseRuns = []] = results
  const goesAhead = (runs: readonly Measures[]): boolean => countCancelled(runs) < runs.length
  const row = (
    name: Message,
    describe: (estimate: Estimate) => Message,
    measure: (run: Measures) => number | undefined,
  ): OutcomeRow => ({
    name,
    cells: results.map((runs) =>
      goesAhead(runs) ? describe(estimateOf(valuesIn(seriesOf(runs, measure)), 95)) : null,
    ),
  })
  const gains = results.map((runs, i) =>
    i > 0 && goesAhead(runs) && goesAhead(baseRuns) ? describeGain(rentGain(baseRuns, runs)) : null,
  )
  const filledType = typeFilledByVacancy(compared)
  const vacancyInQuota = (type: string): OutcomeRow =>
    row(message('compare.vacancyInQuota', { type: labels.type(type) }), describePercent, (run) => run.vacancyInQuota)
  return [
    {
      name: message('compare.chance'),
      cells: results.map((runs) => describeChance(countCancelled(runs), runs.length)),
    },
    row(message('compare.rent'), describeEuros, ({ rent }) => rent),
    ...(results.length > 1 ? [{ name: message('compare.beside'), cells: gains }] : []),
    ...setup.bidderTypes.map(({ id }, i) =>
      row(message('compare.letTo', { type: labels.type(id) }), describePercent, ({ shares }) => shares[i]),
    ),
    row(message('letting.vacant'), describePercent, ({ vacancy }) => vacancy),
    ...(filledType === undefined ? [] : [vacancyInQuota(filledType)]),
  ]
}

/** What a reader must know to read the rows right. */
export function readingNotes(compared: ComparisonResult): Message[] {
  const filledType = typeFilledByVacancy(compared)
  const building = buildingOf(compared.setup)
  const { labels } = building
  const changesReserve = compared.variants.some(({ rules }) => rules?.reservePerM2 !== undefined)
  return [
    ...doubtsAboutCrowd(building, compared.crowd),
    ...(changesReserve ? [message('compare.reserveCaveat')] : []),
    ...(filledType === undefined ? [] : [message('compare.vacancyCounts', { type: labels.type(filledType) })]),
    message('compare.reading', { runs: compared.results[0]?.length ?? 0 }),
  ]
}

function describeCause(building: Building, obstacle: Obstacle): Message {
  if (!('type' in obstacle)) return describeObstacle(building, obstacle)
  const types = unique([...obstacle.alongWith, obstacle.type]).map(building.labels.type)
  return message(types.length > 1 ? 'compare.quotasClash' : 'compare.quotaMissed', { types })
}

function causesOf(building: Building, { obstacles }: Measures): Message[] {
  return obstacles.length > 0 ? obstacles.map((each) => describeCause(building, each)) : [message('compare.noCause')]
}

/** For the variants in which auctions were cancelled: how often each cause did that, the commonest first. */
export function cancellationNotes({ setup, variants, results }: ComparisonResult): Message[] {
  const building = buildingOf(setup)
  const causes = results.flatMap((runs, variant) => {
    const texts = runs.flatMap((run) => (run.cancelled ? causesOf(building, run) : []))
    return [...groupBy(texts, (text) => JSON.stringify(text)).values()]
      .sort((a, b) => b.length - a.length)
      .map((same) => ({ cause: assertDefined(same[0]), variant, count: same.length }))
  })
  const notes = [...groupBy(causes, ({ cause }) => JSON.stringify(cause)).values()].map((sameCause) =>
    message('compare.cancelled', {
      cause: assertDefined(sameCause[0]).cause,
      counts: sameCause.map(({ variant, count }) => message('compare.cancelledIn', { name: letterOf(variant), count })),
    }),
  )
  const missesQuota = (run: Measures): boolean => run.cancelled && run.obstacles.some((each) => 'type' in each)
  const missesFirstShare = (run: Measures): boolean =>
    run.cancelled && run.rounds === 1 && run.obstacles.some(({ kind }) => kind === 'share')
  // Where no auction goes ahead at all, the waiting is not the cause.
  const mayBeFromWaiting = (runs: readonly Measures[], i: number): boolean =>
    rulesOfVariant(setup, variants[i] ?? {}).rounds > 1 &&
    countCancelled(runs) < runs.length &&
    runs.some(missesFirstShare)
  return [
    notes,
    results.flat().some(missesQuota) ? message('compare.remedy') : [],
    results.some(mayBeFromWaiting) ? message('compare.needsFallback') : [],
  ].flat()
}
