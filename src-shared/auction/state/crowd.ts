import { successorOf } from '@shared/basics/ids'
import { unique } from '@shared/basics/lists'
import { z } from '@shared/basics/schema'
import type { Building } from '@shared/building/building'
import { idSchema, type Setup } from '@shared/building/setup'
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

/** The simulated bidders of a rehearsal. */
export const crowdSchema = z.object({
  bidders: z.int().min(1).max(MAX_CROWD),
  /** For each type: its weight in the mix, and the range of what its bidders can pay, in euros per m². */
  types: z.array(z.object({ id: idSchema, share: z.number().min(0), low: z.number().min(0), high: z.number().min(0) })),
  /** With a survey the bidders are drawn from its answers, and `types` plays no part. */
  survey: z.array(respondentSchema).min(1).max(MAX_CROWD).optional(),
})

export type Crowd = z.infer<typeof crowdSchema>

/** As many bidders as lots, of all types alike, who can pay from a little to well over the median reserve price. */
export function usualCrowd({ floors, bidderTypes, auction }: Setup): Crowd {
  const rates = floors.flatMap(({ lots }) => lots.map(({ reservePerM2 }) => reservePerM2 ?? auction.reservePerM2))
  const base = (rates.sort((a, b) => a - b)[rates.length >> 1] ?? auction.reservePerM2) || 6
  const low = Math.round(125 * base) / 100
  const high = Math.round(250 * base) / 100
  return {
    bidders: Math.max(4, floors.flatMap(({ lots }) => lots).length),
    types: bidderTypes.map(({ id }) => ({ id, share: Math.round(100 / bidderTypes.length), low, high })),
  }
}

/** The crowd that staff set, fitted to the types that the rules have now. */
export function crowdFor(setup: Setup, savedCrowd: Crowd | undefined): Crowd {
  const defaultCrowd = usualCrowd(setup)
  if (!savedCrowd) return defaultCrowd
  const currentIdOf = (id: string): string => successorOf(id, savedCrowd.types, defaultCrowd.types) ?? id
  return {
    bidders: savedCrowd.bidders,
    types: defaultCrowd.types.map((type) => ({
      ...(savedCrowd.types.find(({ id }) => currentIdOf(id) === type.id) ?? type),
      id: type.id,
    })),
    survey: savedCrowd.survey?.map((answer) => ({ ...answer, type: currentIdOf(answer.type) })),
  }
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

/** What a simulated figure rests on. */
export function describeCrowd({ bidders, survey }: Crowd): Message {
  return survey
    ? message('crowd.fromSurvey', { bidders, answers: survey.length })
    : message('crowd.assumed', { bidders })
}
