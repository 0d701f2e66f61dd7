import { assertDefined } from '@shared/basics/assert'
import { sameId, successorOf } from '@shared/basics/ids'
import { groupBy, minBy, sum, unique } from '@shared/basics/lists'
import { z } from '@shared/basics/schema'
import type { Bidder } from '@shared/bids/bidder'
import type { Building } from '@shared/building/building'
import { idSchema, type BidderType, type Setup } from '@shared/building/setup'
import { usualTypeOf, type UsualType } from '@shared/building/usual-types'
import { message, type Message } from '@shared/messages'

export const MAX_CROWD = 5_000

/** An interested tenant: the size that he wants in m², his floor if he has a wish, and the most rent in euros. */
const respondentSchema = z.object({
  type: idSchema,
  area: z.number().positive(),
  floor: idSchema.optional(),
  budget: z.number().min(0),
})

export type Respondent = z.infer<typeof respondentSchema>

/** The bidders that staff assume, in a simulation and as the robots of a mock auction. */
export const crowdSchema = z.object({
  bidders: z.int().min(1).max(MAX_CROWD),
  /** For each type: its weight in the mix, and the range of what its bidders can pay, in euros per m². */
  types: z.array(z.object({ id: idSchema, share: z.number().min(0), low: z.number().min(0), high: z.number().min(0) })),
  /** With a survey the bidders are drawn from its answers, and `types` plays no part. */
  survey: z.array(respondentSchema).min(1).max(MAX_CROWD).optional(),
  /** Staff have not typed how many come, so the registered bidders decide that once there are any. */
  followsRegister: z.boolean().optional(),
})

export type Crowd = z.infer<typeof crowdSchema>

/** The percent of each type that Stadgenoot expected for Solid 11. */
const EXPECTED_MIX: Record<UsualType, number> = { social: 55, residential: 30, commercial: 15 }
/** About as many lots make a space, so fewer bidders cannot fill a building. */
const LOTS_PER_BIDDER = 3
/** What bidders can pay per m², in times the median reserve price. */
const USUAL_BUDGETS = { low: 1.5, high: 3 }

/** Types of one usual kind divide its share. Any other type counts as one of equals. */
function expectedShareOf(type: BidderType, types: readonly BidderType[]): number {
  const usualType = usualTypeOf(type)
  if (!usualType) return 100 / types.length
  return EXPECTED_MIX[usualType] / types.filter((other) => usualTypeOf(other) === usualType).length
}

/** As many bidders as lots, in the mix that was expected for Solid 11. */
export function usualCrowd({ floors, bidderTypes, auction }: Setup): Crowd {
  const rates = floors.flatMap(({ lots }) => lots.map(({ reservePerM2 }) => reservePerM2 ?? auction.reservePerM2))
  const base = (rates.sort((a, b) => a - b)[rates.length >> 1] ?? auction.reservePerM2) || 6
  const low = Math.round(100 * USUAL_BUDGETS.low * base) / 100
  const high = Math.round(100 * USUAL_BUDGETS.high * base) / 100
  return {
    bidders: Math.max(4, rates.length),
    types: bidderTypes.map((type) => ({ id: type.id, share: expectedShareOf(type, bidderTypes), low, high })),
    followsRegister: true,
  }
}

/** The crowd with so many bidders of each type, in the order of its types. */
export function withHeadcounts(crowd: Crowd, counts: readonly number[]): Crowd {
  const total = sum(counts, (count) => count)
  return {
    ...crowd,
    bidders: Math.min(MAX_CROWD, Math.max(1, total)),
    types: crowd.types.map((type, i) => ({ ...type, share: counts[i] ?? 0 })),
  }
}

/** How many admitted bidders of each type are registered. */
export function registeredCounts({ bidderTypes }: Setup, bidders: readonly Bidder[]): number[] {
  return bidderTypes.map(
    ({ id }) => bidders.filter(({ type, admitted }) => admitted !== false && sameId(type, id)).length,
  )
}

/** The first releases recorded one bidder for each lot, in equal shares, without staff having chosen that. */
function isAsFirstReleasesMadeIt({ bidders, types }: Crowd, defaultCrowd: Crowd): boolean {
  return bidders === defaultCrowd.bidders && types.every(({ share }) => share === Math.round(100 / types.length))
}

/** The crowd as it was before a survey set its number. */
export function withoutSurvey(setup: Setup, crowd: Crowd): Crowd {
  const typedCounts = crowd.types.map(({ share }) => Math.round(share))
  const counted = crowd.followsRegister
    ? { ...crowd, bidders: usualCrowd(setup).bidders }
    : withHeadcounts(crowd, typedCounts)
  return { ...counted, survey: undefined }
}

/** The crowd that staff set, fitted to the types that the rules have now and to these registered bidders. */
export function crowdFor(setup: Setup, savedCrowd: Crowd | undefined, registered: readonly Bidder[] = []): Crowd {
  const defaultCrowd = usualCrowd(setup)
  const givenCrowd = savedCrowd ?? defaultCrowd
  const { bidders, types, survey, followsRegister = isAsFirstReleasesMadeIt(givenCrowd, defaultCrowd) } = givenCrowd
  const currentIdOf = (id: string): string => successorOf(id, types, defaultCrowd.types) ?? id
  const crowd: Crowd = {
    bidders,
    types: defaultCrowd.types.map((type) => {
      const { share, low, high } = types.find(({ id }) => currentIdOf(id) === type.id) ?? type
      return { id: type.id, share: followsRegister ? type.share : share, low, high }
    }),
    survey: survey?.map((answer) => ({ ...answer, type: currentIdOf(answer.type) })),
    followsRegister,
  }
  if (survey) return crowd
  // The first releases kept the shares in percent.
  if (!followsRegister) return withHeadcounts(crowd, headcountsOf(crowd))
  const counts = registeredCounts(setup, registered)
  return counts.some(Boolean) ? withHeadcounts(crowd, counts) : crowd
}

/** The type of each bidder in turn, by Sainte-Laguë: every start of the list is as near to the shares as it can be. */
export function typesInTurn({ bidders, types }: Crowd): string[] {
  const tallies = types.filter(({ share }) => share > 0).map(({ id, share }) => ({ id, share, count: 0 }))
  return Array.from({ length: tallies.length > 0 ? bidders : 0 }, () => {
    const next = assertDefined(minBy(tallies, ({ share, count }) => (count + 0.5) / share))
    next.count++
    return next.id
  })
}

/** How many bidders of each type come, where there is no survey. */
export function headcountsOf(crowd: Crowd): number[] {
  const biddersByType = groupBy(typesInTurn(crowd), (id) => id)
  return crowd.types.map(({ id }) => biddersByType.get(id)?.length ?? 0)
}

/** Why no bidders can be drawn from a crowd. */
export function crowdFaults({ types, floors, labels }: Building, { survey, types: mix }: Crowd): Message[] {
  if (survey) {
    const lostTypes = survey.map(({ type }) => type).filter((id) => !types.find(id))
    const lostFloors = survey
      .flatMap(({ floor }) => floor ?? [])
      .filter((id) => !floors.some((floor) => floor.id === id))
    const lost = unique([...lostTypes, ...lostFloors])
    return lost.length > 0 ? [message('crowd.surveyOutdated', { lost })] : []
  }
  return [
    ...mix
      .filter(({ low, high }) => low > high)
      .map(({ id, low, high }) => message('crowd.backward', { type: labels.type(id), low, high })),
    ...(mix.some(({ share }) => share > 0) ? [] : [message('crowd.noShares')]),
  ]
}

/** Few bidders for the building are more often a registration that has only begun than a forecast. */
export function doubtsAboutCrowd({ freeLots }: Building, { bidders }: Crowd): Message[] {
  return bidders < freeLots.length / LOTS_PER_BIDDER ? [message('crowd.few', { bidders, lots: freeLots.length })] : []
}

/** What a simulated figure rests on. */
export function describeCrowd({ bidders, survey }: Crowd): Message {
  return survey
    ? message('crowd.fromSurvey', { bidders, answers: survey.length })
    : message('crowd.assumed', { bidders })
}
