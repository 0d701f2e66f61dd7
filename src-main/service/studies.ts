import type { StudyAnswer, StudyQuestion, StudyName } from '@shared/api/studies'
import type { Auction, Round } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { ok, type Result } from '@shared/messages/result'
import { allotmentOf } from './allotment'
import { compareVariants } from './comparison'
import { proposeLetting, proposeOffers } from './letting'
import { levelsOf } from './levels'
import { ruleCostsIn, decidedRound, explainBids, outcomeIf, pricesIn, type StudyOptions } from './round-studies'
import { suggestChanges } from './suggestions'

type Study<Input, Output> = (auction: Auction, question: Input, options: StudyOptions) => Promise<Result<Output>>

/** Makes a study that fails unless the round in its question has a result. */
function ofRound<Input extends { round: number }, Output>(
  study: (auction: Auction, round: Round, question: Input, options: StudyOptions) => Promise<Result<Output>>,
): Study<Input, Output> {
  return async (auction, question, options) => {
    const round = decidedRound(auction, question.round)
    if (!round.ok) return round
    return study(auction, round.value, question, options)
  }
}

export const studies: { readonly [Name in StudyName]: Study<StudyQuestion<Name>, StudyAnswer<Name>> } = {
  why: ofRound(async (auction, round, bid, options) => {
    const explanations = await explainBids(auction, round, [bid], options)
    if (!explanations.ok) return explanations
    return ok(assertDefined(explanations.value[0]))
  }),
  levels: ofRound((auction, round, _, options) => levelsOf(auction, round, options)),
  prices: ofRound((auction, round, { rule }, options) => pricesIn(auction, round, rule, options)),
  whatIf: ofRound((auction, round, changes, options) => outcomeIf(auction, round, changes, options)),
  offers: (auction, _, options) => proposeOffers(auction, options),
  directLetting: proposeLetting,
  comparison: compareVariants,
  allotment: (_, { setup }, options) => allotmentOf(setup, options),
  suggestions: (_, trial, options) => suggestChanges(trial, options),
  ruleCosts: ofRound((auction, round, _, options) => ruleCostsIn(auction, round, options)),
}
