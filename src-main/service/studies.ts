import type { Auction, Round } from '@shared/auction/state'
import { ok, sure, type Result } from '@shared/messages/result'
import type { Answer, Question, StudyName } from '@shared/api/studies'
import { costsIn, decidedRound, explainBids, levelsOf, outcomeIf, pricesIn, type Watch } from './round-studies'
import { compare } from './rehearsal'

type Study<Asked, Found> = (auction: Auction, question: Asked, watch: Watch) => Promise<Result<Found>>

function ofRound<Asked extends { round: number }, Found>(
  study: (auction: Auction, round: Round, question: Asked, watch: Watch) => Promise<Result<Found>>,
): Study<Asked, Found> {
  return async (auction, question, watch) => {
    const round = decidedRound(auction, question.round)
    return round.ok ? study(auction, round.value, question, watch) : round
  }
}

export const studies: { readonly [Name in StudyName]: Study<Question<Name>, Answer<Name>> } = {
  why: ofRound(async (auction, round, bid, watch) => {
    const found = await explainBids(auction, round, [bid], watch)
    return found.ok ? ok(sure(found.value[0])) : found
  }),
  levels: ofRound((auction, round, _, watch) => levelsOf(auction, round, watch)),
  prices: ofRound((auction, round, { rule }, watch) => pricesIn(auction, round, rule, watch)),
  whatIf: ofRound((auction, round, changes, watch) => outcomeIf(auction, round, changes, watch)),
  comparison: (_, question, watch) => compare(question, watch),
  ruleCosts: ofRound((auction, round, _, watch) => costsIn(auction, round, watch)),
}
