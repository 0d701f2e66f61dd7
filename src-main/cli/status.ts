import { renumberingNotices } from '@shared/auction/issues'
import { phaseOf } from '@shared/auction/phase'
import { isDecided } from '@shared/auction/state'
import { fingerprintOf } from '@shared/auction/state/events'
import { describePhase } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { readToShow } from './files'
import { resultOf, summaryOf } from './round-result'
import { answer, EXIT, t, tell } from './terminal'

export async function status(path: string): Promise<number> {
  const { auction, entries, tail } = await readToShow(path)
  if (tail) tell(tail)
  tell(...renumberingNotices(auction))
  const decided = auction.rounds.filter(isDecided)
  const fingerprint = fingerprintOf(assertDefined(entries.at(-1)).hash)
  const results = decided.map((round) => resultOf(auction, round))
  await answer(
    { roundsClosed: decided.length, phase: phaseOf(auction), fingerprint, lotterySeed: auction.seed || null, results },
    () => [
      ...decided.flatMap((round) => summaryOf(auction, round)),
      describePhase(auction),
      t('paper.fingerprint', { fingerprint }),
    ],
  )
  return EXIT.done
}
