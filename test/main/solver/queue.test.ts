// The queue against trying everything, and the reasons that are given for it.
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { modelOf, OBJECTIVE } from '@main/solver/model'
import { solutionFor } from '@main/solver/model/solution'
import { isProvenFirstInQueue } from '@main/solver/queue-proof'
import { explain } from '@main/studies/explain'
import { solvedRoundOf } from '@main/studies/forcing'
import { solveRound } from '@main/studies/payments'
import { tiedAwards } from '@main/studies/tied-awards'
import { describeStatus } from '@shared/allocation/describe'
import { turnsIn } from '@shared/allocation/queue'
import { bidOf, termsOf } from '@shared/bids/bid'
import { buildingOf } from '@shared/building/building'
import { reasonsFor } from '@shared/explanation/reasons'
import { marketIf } from '@shared/explanation/what-if'
import { say } from '@shared/messages'
import { firstMarket, firstRoundFrom, NO_SEARCH_LIMITS } from '../../support/auctions'
import { bruteForce, choicesIn, QUEUE_RULES, rulesWithoutEffect, turnsByHand } from '../../support/brute-force'
import { fixture, readJson } from '../../support/files'
import { smallMarket } from '../../support/small-auctions'
import { oncePerSeed } from './fixtures'

const SEEDS = Array.from({ length: Number(process.env.SOLIDS_SEEDS ?? 120) }, (_, i) => i + 1)
const queueCase = oncePerSeed((seed) => {
  const market = smallMarket(seed, { queue: true, crowd: seed % 10 === 0 ? 12 : 0 })
  const allocations = []
  const best = bruteForce(market, '', null, { onAllocation: (found) => allocations.push(found) })
  const ties = allocations.filter((each) => each.objective === best.objective && each.totalRent === best.totalRent)
  return { market, best, ties, outcome: solveRound(market, NO_SEARCH_LIMITS) }
})
function withSum(market) {
  const { setup } = market.building
  const building = buildingOf({ ...setup, auction: { ...setup.auction, ties: 'sum' } })
  return { ...market, building, bids: market.bids.map((bid) => bidOf(building, termsOf(bid))) }
}
const winnersOf = ({ winners }) => winners.map(({ bidder, lots }) => `${bidder} ${lots.join('+')}`)

test(
  'the search, with exact and with relaxed vacancy, and HiGHS give the winners of the queue',
  { tags: 'slow' },
  () => {
    for (const seed of SEEDS) {
      const { market, best, outcome } = queueCase(seed)
      expect(outcome, `seed ${seed}`).toMatchObject(best)
      const engine = seed % 4 === 0 ? 'highs' : 'relaxed'
      expect(solveRound(market, { ...NO_SEARCH_LIMITS, engine }), `seed ${seed}`).toMatchObject(best)
    }
  },
)

test('every rule of the queue, and the daylight of a use, changes the outcome of some of those auctions', () => {
  const cases = SEEDS.map((seed) => queueCase(seed))
  expect(rulesWithoutEffect(QUEUE_RULES, cases)).toEqual([])
})

test('one solve in HiGHS confirms the result of the queue, and no other tie', { tags: 'slow' }, () => {
  const seen = { confirmed: 0, refused: 0 }
  for (const seed of SEEDS.slice(0, 60)) {
    const { market, outcome } = queueCase(seed)
    if (outcome.objective === null || market.building.setup.vacant.value === 'reserve') continue
    const model = modelOf(market, outcome.fallback)
    for (const tie of [outcome, solveRound(withSum(market), NO_SEARCH_LIMITS)]) {
      const ties = { model, criterion: OBJECTIVE, solution: solutionFor(model, tie) }
      const isFirst = isDeepStrictEqual(winnersOf(tie), winnersOf(outcome))
      const limits = { ...NO_SEARCH_LIMITS, engine: 'highs' }
      expect(isProvenFirstInQueue(ties, turnsIn(market), limits), `seed ${seed}`).toBe(isFirst)
      seen[isFirst ? 'confirmed' : 'refused']++
    }
  }
  expect(Math.min(seen.confirmed, seen.refused)).toBeGreaterThan(5)
})

test('a what-if without one bidder goes by the queue too', () => {
  for (const seed of SEEDS.slice(0, 30)) {
    const { market, outcome } = queueCase(seed)
    const changed = marketIf(market, outcome.fallback, { limits: [], without: [outcome.winners[0]?.bidder] })
    expect(solveRound(changed, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(bruteForce(changed))
  }
})

test('each reason for a tie is true', { tags: 'slow' }, () => {
  const seen = new Set()
  for (const seed of SEEDS) {
    const { market, outcome, ties } = queueCase(seed)
    const turns = turnsByHand(market)
    const isWon = (bid) => winnersOf(outcome).includes(`${bid.bidder} ${bid.space.key}`)
    const wonBids = market.bids.filter(isWon)
    const result = choicesIn(turns, wonBids)
    /** Whether a tie holds the bid, while the first so many in the queue fare as in the result. */
    const isPossibleAfter = (count, bid) =>
      ties.some(
        (tie) =>
          tie.wonBids.includes(bid) &&
          isDeepStrictEqual(choicesIn(turns, tie.wonBids).slice(0, count), result.slice(0, count)),
      )
    for (const bid of market.bids.filter((each) => isPossibleAfter(0, each))) {
      const explanation = explain(solvedRoundOf(market, outcome), bid, NO_SEARCH_LIMITS)
      const { cause, details } = reasonsFor(market, outcome, explanation)
      const at = turns.findIndex(({ id }) => id === bid.bidder)
      const { type, choices } = turns[at]
      const ofType = turns.filter((turn) => turn.type === type)
      const index = choices.findIndex((bids) => bids.includes(bid))
      const wonBid = choices[result[at]]?.[0]
      /** The places in the whole queue that the words for another bidder can mean. */
      const placesOf = ({ key, values }) =>
        [...turns.keys()].filter(
          (i) => i < at && (key === 'queue.number' ? turns[i] === ofType[values.place - 1] : turns[i].type !== type),
        )
      const spacesAt = (i) => wonBids.filter(({ bidder }) => bidder === turns[i].id).map(({ space }) => space)
      const overlaps = (space) => space.lots.some((lot) => bid.space.lots.includes(lot))
      const isUnordered = () => result[at] < index && wonBid.preference === bid.preference
      const truths = {
        'why.won': () => isWon(bid),
        'why.wonFirstChoice': () => isWon(bid) && index === 0,
        'why.queueDecided': () => !isWon(bid) && !isPossibleAfter(at, bid),
        'why.yourPlace': ({ place }) => ofType[place - 1] === turns[at],
        'why.chosen': ({ other }) => placesOf(other).some((i) => spacesAt(i).includes(bid.space)),
        'why.partChosen': ({ other }) => placesOf(other).some((i) => spacesAt(i).some(overlaps)),
        'why.chosenElsewhere': ({ other }) =>
          placesOf(other).some(
            (i) =>
              spacesAt(i).length > 0 &&
              !spacesAt(i).some(overlaps) &&
              isPossibleAfter(i, bid) &&
              !isPossibleAfter(i + 1, bid),
          ),
        'why.firstChoice': () => result[at] === 0 && index > 0 && wonBid.preference !== undefined,
        'why.earlierChoice': () => result[at] < index && wonBid.preference < (bid.preference ?? Infinity),
        'why.ownBid': () => wonBid !== undefined && wonBid !== bid,
        'why.largerFirst': () => isUnordered() && wonBid.space.area > bid.space.area,
        'why.lotsFirst': () => isUnordered() && wonBid.space.area === bid.space.area,
      }
      for (const reason of [...cause, ...details]) {
        expect(truths[reason.key]?.(reason.values), `seed ${seed}: ${say('en', reason)}`).toBe(true)
        seen.add(reason.key)
      }
    }
  }
  expect(seen.size).toBe(12)
})

test('a tie that a stopped search left is called unsettled, and never the choice of another', () => {
  let count = 0
  for (const seed of SEEDS.slice(0, 40)) {
    const { market, outcome } = queueCase(seed)
    const stopped = { ...solveRound(withSum(market), NO_SEARCH_LIMITS), status: 'stopped' }
    const isWronged = (bid) =>
      [outcome, stopped].map((each) => winnersOf(each).includes(`${bid.bidder} ${bid.space.key}`))
    for (const bid of market.bids.filter((each) => isDeepStrictEqual(isWronged(each), [true, false]))) {
      const explanation = explain(solvedRoundOf(market, stopped), bid, NO_SEARCH_LIMITS)
      expect(reasonsFor(market, stopped, explanation).cause).toEqual([{ key: 'why.queueUnsettled' }])
      count++
    }
  }
  expect(count).toBeGreaterThan(5)
})

test(
  '150 bidders get the published winners, and a search that stops in the queue says so',
  { tags: 'slow' },
  async () => {
    const files = ['setup.json', 'bidders.csv', 'bids.csv'].map((name) => fixture(`queue/${name}`))
    const market = firstMarket(await firstRoundFrom(...files))
    const expected = readJson(fixture('queue/expected.json'))
    const outcome = solveRound(market, NO_SEARCH_LIMITS)
    expect({ objective: outcome.objective / 100, winners: winnersOf(outcome) }).toEqual(expected)

    let isInTies = false
    let checks = 0
    const stopsLate = { deadline: Infinity, isCancelled: () => isInTies && ++checks > 200 }
    const stopped = solveRound(market, stopsLate, ({ stage }) => (isInTies = stage === 'ties'))
    expect(stopped).toMatchObject({ status: 'stopped', objective: outcome.objective })
    expect(say('en', describeStatus(stopped))).toContain('the queue is not settled')
  },
)

test(
  'an award is marked as decided by a tie exactly where some equal allocation does without it',
  { tags: 'slow' },
  () => {
    const counts = { tied: 0, certain: 0 }
    for (const seed of SEEDS) {
      const { market, ties, outcome } = queueCase(seed)
      if (outcome.status !== 'optimal') continue
      const isInEveryTie = (name) =>
        ties.every(({ wonBids }) => wonBids.some(({ bidder, space }) => `${bidder} ${space.key}` === name))
      const expected = winnersOf(outcome).filter((name) => !isInEveryTie(name))
      const engine = [undefined, 'relaxed', 'highs'][seed % 3]
      const marked = tiedAwards(solvedRoundOf(market, outcome), { ...NO_SEARCH_LIMITS, engine })
      expect(winnersOf({ winners: marked }).sort(), `seed ${seed}`).toEqual(expected.sort())
      counts.tied += expected.length
      counts.certain += outcome.winners.length - expected.length
    }
    expect(counts.tied).toBeGreaterThan(20)
    expect(counts.certain).toBeGreaterThan(20)
  },
)
