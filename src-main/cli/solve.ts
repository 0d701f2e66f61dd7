import { marketOf } from '@shared/auction/designs/market'
import { createdAuction, replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { currentRound } from '@shared/auction/state'
import { readDice } from '@shared/auction/state/lottery'
import { applyIfValid } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import { looksLikeCats, readCats } from '@shared/import/cats'
import { readText } from '@shared/import/text'
import { message } from '@shared/messages'
import { runJob, solveMarket } from '../jobs/run-job'
import { withPlace, readInput } from '../system/disk'
import { answerWithRound, refusedRoundJson } from './round-result'
import { loadBidFiles, takeBidders, takeBids, takeSetup } from './take-bids'
import { answer, EXIT, ctrlCSignal, must, Refused, showProgress, solveOptions, t, tell } from './terminal'

export interface SolveFlags {
  readonly bidders?: string
  readonly bids?: string[]
  readonly timeLimit?: number
  readonly skipRefused?: boolean
  readonly draw?: string
}

async function solveCatsFile(path: string, text: string, flags: SolveFlags): Promise<number> {
  if (flags.bidders ?? flags.bids) throw new Refused([message('cli.catsAlone')])
  const bids = must(withPlace(path, readCats(text)))
  const emptyResult = { objective: 0, bound: sum(bids, ({ price }) => Math.max(0, price)), winners: [] }
  const result = must(
    await runJob(
      'cats',
      bids,
      {
        seconds: flags.timeLimit,
        signal: ctrlCSignal(),
        onProgress: (soFar) => showProgress(t('cli.catsProgress', soFar)),
      },
      (last) => ({ ...(last ?? emptyResult), status: 'stopped' }),
    ),
  )
  const isProven = result.status === 'optimal'
  const figures = { ...result, winners: result.winners.length }
  await answer(result, () => [
    result.winners.map(({ bid }) => bid).join(' '),
    isProven ? t('cli.catsTotal', figures) : t('cli.catsStopped', figures),
  ])
  return isProven ? EXIT.done : EXIT.stopped
}

export async function solve(path: string, flags: SolveFlags): Promise<number> {
  const bytes = readInput(path)
  const text = must(withPlace(path, readText(must(bytes))))
  if (looksLikeCats(text)) return solveCatsFile(path, text, flags)
  const { setup: givenSetup, warnings: setupWarnings } = takeSetup(path, bytes)
  // Nothing is stored, so nobody can be registered after the dice are thrown, and they can serve as an ordinary seed.
  const lotterySeed = flags.draw === undefined ? givenSetup.auction.lotterySeed : must(readDice(flags.draw))
  const setup = { ...givenSetup, auction: { ...givenSetup.auction, lottery: undefined, lotterySeed } }
  if (!flags.bidders || !flags.bids) throw new Refused([message('cli.needsFiles')])

  const { bidders, warnings: bidderWarnings } = await takeBidders(flags.bidders, setup)
  const warnings = [...setupWarnings, ...bidderWarnings]
  const newAuction = createdAuction({ type: 'created', setup })
  const openAuction = must(applyIfValid(newAuction, [{ type: 'bidders-registered', bidders }, openingOf(newAuction)]))
  const { events, isRefused } = takeBids(openAuction, await loadBidFiles(flags.bids, setup), flags.skipRefused ?? false)
  if (isRefused) {
    await answer(refusedRoundJson(assertDefined(currentRound(openAuction)), events, warnings), () => [])
    return EXIT.badInput
  }
  if (!setup.auction.lotterySeed) tell(t('cli.seedDrawn', openAuction))
  const closedAuction = replay([...events, { type: 'round-closed', round: 1 }], openAuction)
  const round = assertDefined(currentRound(closedAuction))
  const outcome = must(await solveMarket(marketOf(closedAuction, round), solveOptions(flags.timeLimit)))
  return answerWithRound(closedAuction, { ...round, outcome }, warnings)
}
