import type { Answer, Question, StudyName } from '@shared/api/studies'
import type { Auction, Round } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { ok, type Result } from '@shared/messages/result'
import { allotmentOf, forecast } from './allotment'
import { compare } from './comparison'
import { proposeLetting, proposeOffers } from './letting'
import { levelsOf } from './levels'
import { costsIn, decidedRound, explainBids, outcomeIf, pricesIn, type StudyOptions } from './round-studies'
import { suggest } from './suggestions'

type Study<Asked, Found> = (auction: Auction, question: Asked, options: StudyOptions) => Promise<Result<Found>>

function ofRound<Asked extends { round: number }, Found>(
  study: (auction: Auction, round: Round, question: Asked, options: StudyOptions) => Promise<Result<Found>>,
): Study<Asked, Found> {
  return async (auction, question, options) => {
    const round = decidedRound(auction, question.round)
    return round.ok ? study(auction, round.value, question, options) : round
  }
}

export const studies: { readonly [Name in StudyName]: Study<Question<Name>, Answer<Name>> } = {
  why: ofRound(async (auction, round, bid, options) => {
    const found = await explainBids(auction, round, [bid], options)
    return found.ok ? ok(assertDefined(found.value[0])) : found
  }),
  levels: ofRound((auction, round, _, options) => levelsOf(auction, round, options)),
  prices: ofRound((auction, round, { rule }, options) => pricesIn(auction, round, rule, options)),
  whatIf: ofRound((auction, round, changes, options) => outcomeIf(auction, round, changes, options)),
  offers: (auction, _, options) => proposeOffers(auction, options),
  directLetting: proposeLetting,
  comparison: compare,
  allotment: (_, { setup }, options) => allotmentOf(setup, options),
  forecast: (_, trial, options) => forecast(trial, options),
  suggestions: (_, trial, options) => suggest(trial, options),
  ruleCosts: ofRound((auction, round, _, options) => costsIn(auction, round, options)),
}
