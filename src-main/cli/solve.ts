import { marketOf } from '@shared/auction/designs/market'
import { begin, replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { currentRound } from '@shared/auction/state'
import { readDice } from '@shared/auction/state/lottery'
import { decide } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import { looksLikeCats, readCats } from '@shared/import/cats'
import { readText } from '@shared/import/text'
import { message } from '@shared/messages'
import { runJob, solveMarket } from '../jobs/run-job'
import { about, readInput } from '../system/disk'
import { answerWithRound, refusedResult } from './round-result'
import { loadBidFiles, takeBidders, takeBids, takeSetup } from './take-bids'
import { answer, EXIT, interruption, must, Refused, showProgress, solveOptions, t, tell } from './terminal'

export interface SolveFlags {
  readonly bidders?: string
  readonly bids?: string[]
  readonly timeLimit?: number
  readonly skipRefused?: boolean
  readonly draw?: string
}

async function solveCatsFile(path: string, text: string, flags: SolveFlags): Promise<number> {
  if (flags.bidders ?? flags.bids) throw new Refused([message('cli.catsAlone')])
  const bids = must(about(path, readCats(text)))
  const nothing = { objective: 0, bound: sum(bids, ({ price }) => Math.max(0, price)), winners: [] }
  const result = must(
    await runJob(
      'cats',
      bids,
      {
        seconds: flags.timeLimit,
        signal: interruption(),
        onProgress: (soFar) => showProgress(t('cli.catsProgress', soFar)),
      },
      (last) => ({ ...(last ?? nothing), status: 'stopped' }),
    ),
  )
  const proven = result.status === 'optimal'
  const figures = { ...result, winners: result.winners.length }
  await answer(result, () => [
    result.winners.map(({ bid }) => bid).join(' '),
    proven ? t('cli.catsTotal', figures) : t('cli.catsStopped', figures),
  ])
  return proven ? EXIT.done : EXIT.stopped
}

export async function solve(path: string, flags: SolveFlags): Promise<number> {
  const bytes = readInput(path)
  const text = must(about(path, readText(must(bytes))))
  if (looksLikeCats(text)) return solveCatsFile(path, text, flags)
  const { setup: given, warnings: ofSetup } = takeSetup(path, bytes)
  // Nothing is stored, so nobody can be registered after the dice, and they serve as any other seed.
  const lotterySeed = flags.draw === undefined ? given.auction.lotterySeed : must(readDice(flags.draw))
  const setup = { ...given, auction: { ...given.auction, lottery: undefined, lotterySeed } }
  if (!flags.bidders || !flags.bids) throw new Refused([message('cli.needsFiles')])

  const { bidders, warnings: ofBidders } = await takeBidders(flags.bidders, setup)
  const warnings = [...ofSetup, ...ofBidders]
  const created = begin({ type: 'created', setup })
  const open = must(decide(created, [{ type: 'bidders-registered', bidders }, openingOf(created)]))
  const { events, isRefused } = takeBids(open, await loadBidFiles(flags.bids), flags.skipRefused ?? false)
  if (isRefused) {
    await answer(refusedResult(assertDefined(currentRound(open)), events, warnings), () => [])
    return EXIT.badInput
  }
  if (!setup.auction.lotterySeed) tell(t('cli.seedDrawn', open))
  const closed = replay([...events, { type: 'round-closed', round: 1 }], open)
  const round = assertDefined(currentRound(closed))
  const outcome = must(await solveMarket(marketOf(closed, round), solveOptions(flags.timeLimit)))
  return answerWithRound(closed, { ...round, outcome }, warnings)
}
