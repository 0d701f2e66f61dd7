import { renumberingNotices } from '@shared/auction/issues'
import { phaseOf } from '@shared/auction/phase'
import { isDecided } from '@shared/auction/state'
import { fingerprintOf, sealOf } from '@shared/auction/state/events'
import { describePhase } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { describeTail } from '../record/format'
import { readToShow } from './files'
import { roundResultJson, summaryOf } from './round-result'
import { answer, EXIT, t, tell } from './terminal'

export async function status(path: string): Promise<number> {
  const { auction, entries, tail } = await readToShow(path)
  if (tail) tell(describeTail(tail))
  tell(...renumberingNotices(auction))
  const decidedRounds = auction.rounds.filter(isDecided)
  const { hash } = assertDefined(entries.at(-1))
  const fingerprint = fingerprintOf(hash)
  const seal = sealOf(hash)
  const results = decidedRounds.map((round) => roundResultJson(auction, round))
  await answer(
    {
      roundsClosed: decidedRounds.length,
      phase: phaseOf(auction),
      fingerprint,
      seal,
      lotterySeed: auction.seed || null,
      results,
    },
    () => [
      ...decidedRounds.flatMap((round) => summaryOf(auction, round)),
      describePhase(auction),
      t('paper.seal', { seal }),
    ],
  )
  return EXIT.done
}
