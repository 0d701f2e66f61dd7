import { marketOf } from '@shared/auction/designs/market'
import { assertDefined } from '@shared/basics/assert'
import { joinIds } from '@shared/basics/ids'
import { eurosOrNull } from '@shared/basics/units'
import { adviceFor } from '@shared/explanation/advice'
import type { Explanation } from '@shared/explanation/explanation'
import { reasonsFor } from '@shared/explanation/reasons'
import { formatsFor, say } from '@shared/messages'
import { decidedRound, explainBidder } from '../service/round-studies'
import { readToShow } from './files'
import { answer, EXIT, language, must, showStudyProgress, t } from './terminal'

export async function explain(path: string, flags: { bidder: string; round?: number }): Promise<number> {
  const { auction } = await readToShow(path)
  const round = must(decidedRound(auction, flags.round))
  const market = marketOf(auction, round)
  const reasonInWords = (explanation: Explanation): string => {
    const { cause, details } = reasonsFor(market, assertDefined(round.outcome), explanation)
    return [...cause, ...adviceFor(auction, round, explanation), ...details]
      .map((text) => say(language, text))
      .join(' ')
  }
  const explanations = must(await explainBidder(auction, round, flags.bidder, { onProgress: showStudyProgress })).map(
    (explanation) => ({
      ...explanation,
      reason: reasonInWords(explanation),
    }),
  )
  const bids = explanations.map(({ lots, rent, won, winningLevel, deadnessLevel, reason }) => ({
    lots,
    rent: eurosOrNull(rent),
    won,
    winningLevel: eurosOrNull(winningLevel),
    deadnessLevel: eurosOrNull(deadnessLevel),
    reason,
  }))
  await answer({ round: round.number, bids }, () =>
    explanations.length === 0
      ? [t('bidders.noBids')]
      : explanations.flatMap(({ lots, rent, reason }) => [
          `${joinIds(lots)}, ${formatsFor(language).money(rent)}`,
          `  ${reason}`,
        ]),
  )
  return EXIT.done
}
