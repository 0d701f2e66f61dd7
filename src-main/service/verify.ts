import { checkAllocation, sameTotals, type Totals } from '@shared/allocation/check'
import type { Market } from '@shared/allocation/market'
import type { Outcome } from '@shared/allocation/outcome'
import { firstDifferingTurn } from '@shared/allocation/queue'
import { designOf } from '@shared/auction/designs'
import { marketOf } from '@shared/auction/designs/market'
import { createdAuction, evolve } from '@shared/auction/evolve'
import { entryOfRound } from '@shared/auction/history'
import { offersMarket } from '@shared/auction/letting/markets'
import { isDecided, type Auction, type Round } from '@shared/auction/state'
import { fingerprintAt, sealAt, type AuctionEvent, type Entry, type EventOf } from '@shared/auction/state/events'
import { validateEvent } from '@shared/auction/validation'
import type { Verification } from '@shared/auction/verification'
import { assertDefined } from '@shared/basics/assert'
import { highestOf, ZERO_CENTS } from '@shared/basics/cents'
import { memoized } from '@shared/basics/lists'
import { bidKey } from '@shared/bids/bid'
import { isRefusal } from '@shared/bids/refusal'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { marketDataOf } from '../jobs/market-data'
import { runJob, solveMarket, type JobOptions } from '../jobs/run-job'
import { decode, describeTail } from '../record/format'
import type { Keyring } from '../record/keyring'
import { fitsPlainModel } from '../solver/model/size'
import { proposeLetting, proposeOffers } from './letting'
import { areDetailsInDoubt, findCode, notesOn } from './record-notes'
import type { StudyOptions } from './round-studies'

/** The plain model keeps one core busy for each round. */
const ROUNDS_AT_ONCE = 2

/** Plays the entries again, and lets the rules judge each. */
function replayWithValidation(
  [first, ...rest]: readonly Entry[],
  onEvent: (before: Auction, event: AuctionEvent, entry: number) => void,
): Result<Auction> {
  if (first?.event.type !== 'created') return fail(message('record.impossible'))
  let auction = createdAuction(first.event)
  for (const [i, { event }] of rest.entries()) {
    const problems = validateEvent(auction, event).slice(0, 20)
    if (problems.length > 0)
      return fail(...problems.map((problem) => message('verify.entry', { entry: i + 2, problem })))
    onEvent(auction, event, i + 2)
    auction = evolve(auction, event)
  }
  return ok(auction)
}

function describeOutcome({ objective, totalRent, lotterySum, fallback }: Outcome): Message {
  if (objective === null) return message('verify.noAllocation')
  return message('verify.totals', {
    objective,
    totalRent: totalRent ?? ZERO_CENTS,
    lotterySum: lotterySum ?? 0,
    fallback,
  })
}

/** Under the queue the winners and their spaces are unique, so those must agree too. */
function isSameResult(market: Market, a: Outcome, b: Outcome): boolean {
  return sameTotals(a, b) && a.fallback === b.fallback && !firstDifferingTurn(market, a, b)
}

function describeDifference(market: Market, round: number, derived: Outcome, recorded: Outcome): Message {
  const turn = firstDifferingTurn(market, derived, recorded)
  const isTie = sameTotals({ ...derived, lotterySum: recorded.lotterySum }, recorded)
  if (turn && isTie) return message('verify.queueDiffers', { round, bidder: turn.bidder })
  return message('verify.differs', { round, derived: describeOutcome(derived), recorded: describeOutcome(recorded) })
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
  const recomputed = await runJob(
    'payments',
    { market: marketDataOf(market), outcome: recorded },
    { signal: options.signal },
    () => recorded,
  )
  if (!recomputed.ok) return false
  const paymentsByPlace = new Map(recomputed.value.winners.map((winner) => [bidKey(winner), winner.pays]))
  return (
    winners.every((winner) => paymentsByPlace.get(bidKey(winner)) === winner.pays) &&
    (recomputed.value.prices ?? []).every(
      ({ lot, price }, i) => prices?.[i]?.lot === lot && Math.abs(prices[i].price - price) <= 1,
    )
  )
}

interface RecordedLettingStep {
  /** The auction just before the step. */
  readonly before: Auction
  readonly step: EventOf<'offers-made' | 'let-directly'>
  /** The number of the step's entry, from 1. */
  readonly entry: number
}

/** Derives further offers again. Of a direct letting only the moving of limits needs a solve. */
async function lettingProblems(
  { before, step, entry }: RecordedLettingStep,
  options: Pick<StudyOptions, 'signal'>,
): Promise<readonly Message[]> {
  const derived = await (step.type === 'offers-made'
    ? proposeOffers(before, options)
    : proposeLetting(before, step.bid, options))
  if (!derived.ok) return derived.problems
  const totals = (each: typeof step): Totals => checkAllocation(offersMarket(before, each.moved), each, 0)
  const areSameOffers = (other: typeof step): boolean =>
    sameTotals(totals(other), totals(step)) && !firstDifferingTurn(offersMarket(before, step.moved), other, step)
  const agrees =
    !isRefusal(derived.value) &&
    derived.value.moved === step.moved &&
    (step.type === 'let-directly' || areSameOffers(derived.value))
  return agrees ? [] : [message('verify.entry', { entry, problem: message('verify.letting') })]
}

/**
 * Solves by our search, and by HiGHS on the plain model, which need only try to beat the record. It gives our search's
 * result where that failed or disagrees with the record, and otherwise that of HiGHS.
 */
async function solveByBoth(market: Market, recorded: Outcome, options: JobOptions<'round'>): Promise<Result<Outcome>> {
  const [ourSearch, highs] = await Promise.all([
    solveMarket(market, options),
    solveMarket({ ...market, previous: recorded }, { ...options, engine: 'highs' }),
  ])
  if (!ourSearch.ok) return ourSearch
  if (ourSearch.value.status === 'stopped') return highs
  return isSameResult(market, ourSearch.value, recorded) ? highs : ourSearch
}

export interface VerifyOptions extends Omit<JobOptions<'round'>, 'onProgress'> {
  readonly onRound?: (round: number) => void
  /** A fingerprint or a seal that the record must have had at some entry. */
  readonly fingerprint?: string
}

/** Checks the chain, admits every bid again, and solves every decided round again. */
export async function verify(
  bytes: Buffer,
  keyring: Keyring | undefined,
  { onRound, fingerprint, ...options }: VerifyOptions = {},
): Promise<Verification> {
  const failedWith = (problems: readonly Message[]): Verification => ({
    problems,
    notes: [],
    fingerprints: [],
    seals: [],
    unproven: [],
  })
  const decoded = decode(bytes, keyring)
  if (!decoded.ok) return failedWith(decoded.problems)
  const { header, tail, entries } = decoded.value
  if (tail?.kind === 'zeroed') return failedWith([describeTail(tail)])
  const notes = notesOn(decoded.value)
  const lettingSteps: RecordedLettingStep[] = []
  const auction = replayWithValidation(entries, (before, step, entry) => {
    if (step.type === 'offers-made' || step.type === 'let-directly') lettingSteps.push({ before, step, entry })
  })
  if (!auction.ok) return { ...failedWith(auction.problems), notes }

  const problems: Message[] = []
  const found = fingerprint === undefined ? undefined : { fingerprint, as: findCode(entries, fingerprint) }
  if (found?.as === 'absent') problems.push(message('verify.neverHad', { fingerprint: found.fingerprint }))
  if (found?.as === 'carried-over') notes.unshift(message('verify.notProven', { fingerprint: found.fingerprint }))
  const unproven: Verification['unproven'][number][] = []
  const rounds = auction.value.rounds.filter(isDecided)
  if (rounds.length > 0 && !fitsPlainModel(auction.value.building)) notes.push(message('verify.shared'))
  const solveAgain = memoized((decidedRound: Round) => {
    const recorded = assertDefined(decidedRound.outcome)
    // A round that could not be proven on the day may not be provable now.
    const seconds = decidedRound.accepted ? Math.max(recorded.seconds, 60) : Infinity
    return solveByBoth(marketOf(auction.value, decidedRound), recorded, { seconds, ...options })
  })
  for (const [i, decidedRound] of rounds.entries()) {
    const round = decidedRound.number
    const recorded = assertDefined(decidedRound.outcome)
    const market = marketOf(auction.value, decidedRound)
    onRound?.(round)
    for (const comingRound of rounds.slice(i, i + ROUNDS_AT_ONCE)) void solveAgain(comingRound)
    const derived = await solveAgain(decidedRound)
    if (!derived.ok) problems.push(...derived.problems)
    else if (decidedRound.accepted) {
      const recordedObjective = assertDefined(recorded.objective)
      const totals = {
        round,
        recorded: recordedObjective,
        best: highestOf(recordedObjective, derived.value.objective ?? ZERO_CENTS),
      }
      unproven.push(totals)
      notes.push(message(derived.value.status === 'optimal' ? 'verify.accepted' : 'verify.stillUnproven', totals))
    } else if (derived.value.status === 'stopped') problems.push(message('verify.unfinished', { round }))
    else if (!isSameResult(market, derived.value, recorded))
      problems.push(describeDifference(market, round, derived.value, recorded))
    if (!options.signal?.aborted && !(await hasRightPayments(market, recorded, options)))
      problems.push(message('verify.prices', { round }))
  }
  for (const step of lettingSteps) problems.push(...(await lettingProblems(step, options)))
  const fingerprints = rounds.map((round) => ({
    round: round.number,
    fingerprint: fingerprintAt(entryOfRound({ entries }, round)),
  }))
  const seals = rounds.flatMap((round) => {
    const seal = sealAt(entryOfRound({ entries }, round))
    return seal ? { round: round.number, seal } : []
  })
  const fingerprintProven = found && found.as === 'proven'
  return {
    problems,
    notes,
    fingerprints,
    seals,
    unproven,
    fingerprintProven,
    isAnonymous: header.anonymous,
    areDetailsInDoubt: areDetailsInDoubt(decoded.value) || undefined,
  }
}
