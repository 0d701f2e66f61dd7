import { bidsOf } from '@shared/auction/state'
import { wins } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { joinIds } from '@shared/basics/ids'
import { eurosOrNull, fromHundredths } from '@shared/basics/units'
import { bidKey, identityOf } from '@shared/bids/bid'
import { formatsFor } from '@shared/messages'
import { levelsOf } from '../service/levels'
import { decidedRound } from '../service/round-studies'
import { readToShow } from './files'
import { answer, EXIT, language, must, showStudyProgress, t, tabulate } from './terminal'

export async function levels(path: string, flags: { round?: number }): Promise<number> {
  const { auction } = await readToShow(path)
  const round = must(decidedRound(auction, flags.round))
  const levelsByPlace = new Map(
    must(await levelsOf(auction, round, { onProgress: showStudyProgress })).map((level) => [bidKey(level), level]),
  )
  const losingLevels = bidsOf(round)
    .filter((bid) => !wins(round, bid))
    .map((bid) => assertDefined(levelsByPlace.get(bidKey(identityOf(bid)))))
  const { money } = formatsFor(language)
  const bids = losingLevels.map(({ bidder, lots, rent, winningLevel }) => ({
    bidder,
    lots,
    rent: fromHundredths(rent),
    winningLevel: eurosOrNull(winningLevel),
  }))
  await answer({ round: round.number, bids }, () =>
    tabulate(
      [
        [t('column.bidder'), t('column.rent'), t('levels.winning'), t('column.lots')],
        ...losingLevels.map(({ bidder, lots, rent, winningLevel }) => [
          bidder,
          money(rent),
          winningLevel === null ? t('levels.never') : money(winningLevel),
          joinIds(lots),
        ]),
      ],
      [1, 2],
    ),
  )
  return EXIT.done
}
