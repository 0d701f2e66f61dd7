import { sameTotals } from '@shared/allocation/check'
import type { Market } from '@shared/allocation/market'
import type { Outcome } from '@shared/allocation/outcome'
import type { Verification } from '@shared/api'
import { designOf } from '@shared/auction/designs'
import { begin, evolve } from '@shared/auction/evolve'
import { marketOf } from '@shared/auction/market'
import { isDecided, type Auction } from '@shared/auction/state'
import type { Entry } from '@shared/auction/state/events'
import { validateEvent } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { placeKey } from '@shared/bids/bid'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { dataOf } from '../jobs/market-data'
import { runJob, solveMarket, type JobOptions } from '../jobs/run-job'
import { decode } from '../record/format'

/** Plays the entries again, and lets the rules judge each. */
function rejudge([first, ...rest]: readonly Entry[]): Result<Auction> {
  if (first?.event.type !== 'created') return fail(message('record.impossible'))
  let auction = begin(first.event)
  for (const [i, { event }] of rest.entries()) {
    const problems = validateEvent(auction, event).slice(0, 20)
    if (problems.length > 0)
      return fail(...problems.map((problem) => message('verify.entry', { entry: i + 2, problem })))
    auction = evolve(auction, event)
  }
  return ok(auction)
}

function describe({ objective, totalRent, lotterySum, fallback }: Outcome): Message {
  if (objective === null) return message('verify.noAllocation')
  return message('verify.totals', { objective, totalRent: totalRent ?? 0, lotterySum: lotterySum ?? 0, fallback })
}

/** Whether the prices or payments follow from the recorded allocation. A price may be rounded the other way. */
async function hasRightPayments(
  market: Market,
  recorded: Outcome,
  options: Pick<JobOptions<'round'>, 'signal'>,
): Promise<boolean> {
  const { priceRule, paysVickrey } = designOf(market)
  const { prices, winners } = recorded
  if (!paysVickrey && !(priceRule && (prices || recorded.status === 'optimal')))
    return !prices && winners.every(({ pays }) => pays === undefined)
  const again = await runJob(
    'payments',
    { market: dataOf(market), outcome: recorded },
    { signal: options.signal },
    () => recorded,
  )
  if (!again.ok) return false
  const paid = new Map(again.value.winners.map((winner) => [placeKey(winner), winner.pays]))
  return (
    winners.every((winner) => paid.get(placeKey(winner)) === winner.pays) &&
    (again.value.prices ?? []).every(
      ({ lot, price }, i) => prices?.[i]?.lot === lot && Math.abs(prices[i].price - price) <= 1,
    )
  )
}

export interface VerifyOptions extends Omit<JobOptions<'round'>, 'onProgress'> {
  readonly onRound?: (round: number) => void
}

/** Checks the chain, admits every bid again, and solves every decided round again. */
export async function verify(bytes: Buffer, { onRound, ...options }: VerifyOptions = {}): Promise<Verification> {
  const decoded = decode(bytes)
  if (!decoded.ok) return { problems: decoded.problems, notes: [] }
  const { tail } = decoded.value
  if (tail?.key === 'record.zeroed') return { problems: [tail], notes: [] }
  const notes = tail ? [tail] : []
  const auction = rejudge(decoded.value.entries)
  if (!auction.ok) return { problems: auction.problems, notes }

  const problems: Message[] = []
  for (const decided of auction.value.rounds.filter(isDecided)) {
    const [round, recorded] = [decided.number, assertDefined(decided.outcome)]
    onRound?.(round)
    // A round that could not be proven on the day may not be provable now.
    const seconds = decided.accepted ? Math.max(recorded.seconds, 60) : Infinity
    const again = await solveMarket(marketOf(auction.value, decided), { seconds, ...options })
    if (!again.ok) problems.push(...again.problems)
    else if (decided.accepted) notes.push(message('verify.accepted', { round, derived: describe(again.value) }))
    else if (again.value.status === 'stopped') problems.push(message('verify.unfinished', { round }))
    else if (!sameTotals(again.value, recorded) || again.value.fallback !== recorded.fallback) {
      problems.push(message('verify.differs', { round, derived: describe(again.value), recorded: describe(recorded) }))
    }
    if (!options.signal?.aborted && !(await hasRightPayments(marketOf(auction.value, decided), recorded, options)))
      problems.push(message('verify.prices', { round }))
  }
  return { problems, notes }
}
